import { useState } from "preact/hooks";
import { groundAt, placeOf, type Surroundings } from "../map/describe";
import { HomeMap, type Picking } from "../map/HomeMap";
import { useSurroundings } from "../map/surroundings";
import { About, Confirm, Field, Form } from "../parts/Form";
import { Card, Row, Rows } from "../parts/Page";
import { ago, capital, count, thingName } from "../parts/words";
import { path } from "../server/api";
import type { Point, Thing } from "../server/types";
import { useHome } from "../shell/home";

function whereabouts({ name, label, carrier, room, lastSeenAt }: Thing): string {
  const parts = [name && label, carrier && `on the ${carrier}`, room, lastSeenAt && `seen ${ago(lastSeenAt)}`];
  return capital(parts.filter(Boolean).join(" · "));
}

interface Correction {
  thing: Thing;
  at: Point;
}

function Correct({ thing, at, done }: Correction & { done: () => void }) {
  const { api, home, units, tell } = useHome();
  const route = home + path`/things/${thing.id}`;
  const height = (thing.position.z * units.perMetre).toFixed(1);
  // Only what was changed is sent, since the server takes each field as a person's word.
  const save = async (given: Record<string, string>) => {
    const z = given.height === height ? thing.position.z : Number(given.height) / units.perMetre;
    await api.send("PATCH", route, {
      label: given.label === thing.label ? undefined : given.label,
      name: given.name === (thing.name ?? "") ? undefined : given.name,
      position: at === thing.position && given.height === height ? undefined : { x: at.x, y: at.y, z },
    });
    tell("Saved.");
    done();
  };
  const forget = async () => {
    await api.send("DELETE", route);
    tell("Forgotten.");
    done();
  };
  return (
    <Card title={`Correct “${thingName(thing)}”`} hint="To move it, point at its place on the map.">
      <Form action="Save" cancel={done} submit={save}>
        <Field label="What it is" name="label" defaultValue={thing.label} required takesFocus />
        <Field
          label="What the family calls it"
          hint="Optional, such as “the blue mug”."
          name="name"
          defaultValue={thing.name ?? ""}
        />
        <Field
          label={`Height above the floor, in ${units.name}`}
          name="height"
          type="number"
          step="any"
          defaultValue={height}
          required
        />
      </Form>
      <div class="actions parted">
        <span class="row-text quiet">Is it not there at all?</span>
        <Confirm
          label="Forget it"
          about={thingName(thing)}
          warning="The robot will forget it until it sees it again."
          run={forget}
        />
      </div>
    </Card>
  );
}

function pickingFor({ thing, at }: Correction, around: Surroundings, move: (to: Point) => void): Picking {
  const others = around.things.filter(({ id }) => id !== thing.id);
  return {
    instructions: "Click where it is, or use the keyboard, and then save.",
    status: `${groundAt(around.map, at)}, ${placeOf(at, { ...around, things: others })}.`,
    move,
    pick: move,
  };
}

export function Things() {
  const { can } = useHome();
  const { around, things } = useSurroundings(5000);
  const [filter, setFilter] = useState("");
  const [correction, setCorrection] = useState<Correction>();
  const [returned, setReturned] = useState(false);
  const shown = things.value?.things
    .filter((thing) => `${thingName(thing)} ${whereabouts(thing)}`.toLowerCase().includes(filter.trim().toLowerCase()))
    .sort((a, b) => thingName(a).localeCompare(thingName(b)));
  const placed = around?.map.bearings === "known";
  const done = () => {
    setCorrection(undefined);
    setReturned(true);
    things.reload();
  };
  return (
    <div class="split">
      {correction ? (
        <Correct {...correction} done={done} />
      ) : (
        <Card
          title="What the robot remembers"
          aside={
            shown && (
              <span class="quiet" role="status">
                {count(shown.length, "thing")}
              </span>
            )
          }
        >
          <Field
            label="Filter by name or room"
            type="search"
            value={filter}
            onInput={(event) => setFilter(event.currentTarget.value)}
            takesFocus={returned}
          />
          <Rows
            from={things}
            items={shown}
            empty={filter ? "Nothing matches." : "Things appear here as the robot sees them."}
          >
            {(thing) => (
              <Row key={thing.id} title={capital(thingName(thing))} detail={whereabouts(thing)}>
                {can("edit") && (
                  <button class="plain small" onClick={() => setCorrection({ thing, at: thing.position })}>
                    Correct
                    <About what={thingName(thing)} />
                  </button>
                )}
              </Row>
            )}
          </Rows>
        </Card>
      )}
      <Card title="Map" class="pinned">
        {around && (
          <HomeMap
            scene={{
              floor: around.map.floor,
              bearings: around.map.bearings,
              roomCells: around.map.roomCells,
              rooms: around.map.rooms,
              things: placed ? shown : [],
              cursor: placed ? correction?.at : undefined,
            }}
            picking={
              placed && correction
                ? pickingFor(correction, around, (at) => setCorrection({ ...correction, at }))
                : undefined
            }
          />
        )}
      </Card>
    </div>
  );
}
