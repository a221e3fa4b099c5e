import { useState } from "preact/hooks";
import { groundAt, placeOf, type Surroundings, zoneInWords } from "../map/describe";
import { between, middleOf } from "../map/floor";
import { HomeMap, type Picking } from "../map/HomeMap";
import { About, Field, Form, Select } from "../parts/Form";
import { Card } from "../parts/Page";
import { capital, count, roomName, thingName } from "../parts/words";
import { Mistake, path } from "../server/api";
import type { Point, Zone } from "../server/types";
import { useHome } from "../shell/home";

const KINDS = ["stairs", "rug", "glass", "other"];
const HALF_SQUARE_METRES = 0.5;

const squareRound = ({ x, y }: Point): Point[] => {
  const half = HALF_SQUARE_METRES;
  return [
    { x: x - half, y: y - half },
    { x: x + half, y: y - half },
    { x: x + half, y: y + half },
    { x: x - half, y: y + half },
  ];
};

/** Two corners stand for the rectangle between them. */
function outlineOf(corners: Point[]): Point[] {
  const [a, b] = corners;
  return a && b && corners.length === 2 ? [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }] : corners;
}

/** Places to which someone who cannot see the map can send the cross. */
function landmarksOf({ map, things }: Surroundings): Map<string, [words: string, at: Point]> {
  const landmarks = new Map<string, [string, Point]>();
  if (map.robot.pose) landmarks.set("robot", ["The robot", map.robot.pose]);
  map.rooms.forEach((room, i) => landmarks.set(`room ${room.id}`, [`Middle of ${roomName(room, i)}`, room.centre]));
  for (const thing of [...things].sort((a, b) => thingName(a).localeCompare(thingName(b)))) {
    landmarks.set(`thing ${thing.id}`, [
      capital(thingName(thing)) + (thing.room ? `, ${thing.room}` : ""),
      thing.position,
    ]);
  }
  return landmarks;
}

export function ZoneEditor({ zone, around, done }: { zone?: Zone; around: Surroundings; done: () => void }) {
  const { api, home, units, tell } = useHome();
  const { map, things } = around;
  const [corners, setCorners] = useState(zone?.corners ?? []);
  const [cursor, setCursor] = useState<Point>(zone ? middleOf(zone.corners) : (map.robot.pose ?? { x: 0, y: 0 }));
  const landmarks = landmarksOf(around);
  const outline = outlineOf(corners);

  const picking: Picking = {
    instructions: "Click each corner in turn, or press Enter on the map. Backspace takes the last one back.",
    status: `${count(corners.length, "corner")}. Under the cross: ${groundAt(map, cursor).toLowerCase()}, ${placeOf(cursor, around)}.`,
    move: setCursor,
    pick: (at) => {
      setCursor(at);
      if (!corners.some((corner) => between(corner, at) < 0.01)) setCorners([...corners, { x: at.x, y: at.y }]);
    },
    undo: () => setCorners(corners.slice(0, -1)),
    drag: (index, to) => setCorners(corners.map((corner, i) => (i === index ? to : corner))),
  };
  const save = async ({ name, kind }: Record<string, string>) => {
    if (outline.length < 3) throw new Mistake("Mark the zone’s corners on the map first.");
    const body = { name, kind, corners: outline };
    await (zone ? api.send("PUT", home + path`/zones/${zone.id}`, body) : api.send("POST", `${home}/zones`, body));
    tell("The zone is saved. The robot keeps out of it from now on.");
    done();
  };

  return (
    <div class="split">
      <Card title={zone ? "Edit the zone" : "A new zone"}>
        <Form action="Save zone" cancel={done} submit={save}>
          <Field
            label="Name"
            hint="The robot says it aloud, such as “cellar stairs”."
            name="name"
            defaultValue={zone?.name}
            required
            takesFocus
          />
          <Select label="Kind" name="kind" options={KINDS.map((kind) => [kind, capital(kind)])} chosen={zone?.kind} />
          <Select
            label="Send the cross to"
            options={[
              ["", "Choose a place"],
              ...[...landmarks].map(([key, [words]]): [string, string] => [key, words]),
            ]}
            change={(key) => setCursor(landmarks.get(key)?.[1] ?? cursor)}
          />
          <button type="button" class="plain small" onClick={() => setCorners(squareRound(cursor))}>
            Put a {units.length(2 * HALF_SQUARE_METRES)} square round the cross
          </button>
          <p class="outline">
            {outline.length < 3
              ? "Mark two opposite corners for a rectangle, or three or more for any shape."
              : `The zone is ${zoneInWords({ corners: outline }, around)}.`}
          </p>
          {corners.length > 0 && (
            <ol class="rows">
              {corners.map((corner, index) => (
                <li key={index}>
                  <span class="row-text quiet">
                    Corner {index + 1}: {placeOf(corner, around)}
                  </span>
                  <button
                    type="button"
                    class="plain small"
                    onClick={() => setCorners(corners.filter((_, i) => i !== index))}
                  >
                    Remove
                    <About what={`corner ${index + 1}`} />
                  </button>
                </li>
              ))}
            </ol>
          )}
        </Form>
      </Card>
      <Card title="Map" class="pinned drawn-on">
        <HomeMap
          scene={{
            floor: map.floor,
            roomCells: map.roomCells,
            rooms: map.rooms,
            zones: map.zones.filter(({ id }) => id !== zone?.id),
            robot: map.robot.pose,
            things,
            draft: corners,
            outline,
            cursor,
          }}
          picking={picking}
        />
      </Card>
    </div>
  );
}
