import { useMemo } from "preact/hooks";
import { capital, roomName, thingName } from "../parts/words";
import type { Find, Floor, Heat, LiveMap, Point, Pose, Room, Thing, Zone } from "../server/types";
import { between, cellsOf, FREE, FURNITURE, middleOf, outlines, SAME_SPOT_METRES, WALL } from "./floor";
import { type Label, placeLabels, toScreen, type View } from "./view";

const ROOM_TINTS = 5;
const HEAT_METRES = 0.8;
const MOST_SPOTS = 80;
const FAINTEST_SHARE = 0.05;

/** All that a map can show. */
export interface Scene {
  floor: Floor | null;
  bearings?: LiveMap["bearings"];
  roomCells?: string | null;
  rooms?: Room[];
  zones?: Zone[];
  things?: Thing[];
  heat?: Heat[];
  trail?: Point[];
  route?: Point[];
  finds?: Find[];
  robot?: Pose | null;
  person?: Point | null;
  /** The marked corners of a zone that is being drawn, and the shape that they give. */
  draft?: Point[];
  outline?: Point[];
  cursor?: Point;
}

/** A belief covers the whole map, and most of it is too faint to see. */
const worthDrawing = (spots: Heat["spots"]) =>
  spots.slice(0, MOST_SPOTS).filter(({ chance }) => chance >= FAINTEST_SHARE * (spots[0]?.chance ?? 0));

function Ground({ floor, roomCells, view }: { floor: Floor; roomCells?: string | null; view: View }) {
  const shapes = useMemo(() => {
    const [kinds, rooms] = [cellsOf(floor.cells), cellsOf(roomCells ?? "")];
    const byKind = outlines(floor, (cell) => kinds[cell] ?? 0);
    const byRoom = outlines(floor, (cell) => (kinds[cell] === FREE ? (rooms[cell] ?? 0) : 0));
    return (
      <>
        <path class="floor" d={byKind.get(FREE)} />
        {[...byRoom].map(([room, d]) => (
          <path key={room} class={`tint-${(room - 1) % ROOM_TINTS}`} d={d} />
        ))}
        <path class="furniture" d={byKind.get(FURNITURE)} />
        <path class="wall" d={byKind.get(WALL)} />
      </>
    );
  }, [floor.cells, floor.width, roomCells]);
  const { x, y } = toScreen(view, floor.origin);
  const side = floor.cellMetres * view.pixelsPerMetre;
  return (
    <g class="ground" transform={`translate(${x} ${y}) scale(${side} ${-side})`}>
      {shapes}
    </g>
  );
}

export function Drawing({ scene, view }: { scene: Scene; view: View }) {
  const { rooms = [], zones = [], things = [], heat = [], finds = [], draft = [], robot, person, cursor } = scene;
  const centre = (point: Point) => ({ cx: toScreen(view, point).x, cy: toScreen(view, point).y });
  const moveTo = (point: Point) => `translate(${Object.values(centre(point)).join(" ")})`;
  const line = (points: Point[] = []) => points.map((point) => Object.values(centre(point)).join()).join(" ");
  const size = (metres: number, leastPixels: number) => Math.max(metres * view.pixelsPerMetre, leastPixels);
  const labels: Label[] = [
    ...finds.map((find): Label => ({ text: find.label, at: find.position, kind: "find" })),
    ...zones.map((zone): Label => ({ text: zone.name, at: middleOf(zone.corners), kind: "zone" })),
    ...rooms.map((room, i): Label => ({ text: capital(roomName(room, i)), at: room.centre, kind: "room" })),
    ...things
      .filter((thing) => !finds.some(({ position }) => between(position, thing.position) < SAME_SPOT_METRES))
      .map((thing): Label => ({ text: thingName(thing), at: thing.position, kind: "thing" })),
  ];
  const keepClear = [robot, person].filter((point) => !!point);

  return (
    <svg width={view.width} height={view.height} aria-hidden="true">
      <defs>
        <radialGradient id="heat">
          <stop offset="0" stop-opacity="0.8" />
          <stop offset="1" stop-opacity="0" />
        </radialGradient>
        <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <path d="M1 0v7" />
        </pattern>
      </defs>
      {scene.floor && <Ground floor={scene.floor} roomCells={scene.roomCells} view={view} />}
      {heat.map(({ spots }) =>
        worthDrawing(spots).map((spot) => (
          <circle
            class="heat"
            {...centre(spot)}
            r={size(HEAT_METRES, 16)}
            opacity={spot.chance / (spots[0]?.chance || 1)}
          />
        )),
      )}
      {zones.map((zone) => (
        <polygon key={zone.id} class="zone" points={line(zone.corners)} />
      ))}
      <polyline class="trail" points={line(scene.trail)} />
      <polyline class="route" points={line(scene.route)} />
      {things.map((thing) => (
        <circle key={thing.id} class="thing" {...centre(thing.position)} r={3.5} />
      ))}
      {finds.map((find) => (
        <g class="find" transform={moveTo(find.position)}>
          <circle r={10} />
          <path d="M-4.5 0l3 3.5l6-6.5" />
        </g>
      ))}
      {person && (
        <g class="person" transform={`${moveTo(person)} scale(${size(0.22, 11) / 10})`}>
          <circle r={10} />
          <path d="M-2.5-3.5a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0M-5 5.5a5 5 0 0 1 10 0z" />
        </g>
      )}
      {robot && (
        <g
          class="robot"
          transform={`${moveTo(robot)} rotate(${(-robot.yawRadians * 180) / Math.PI}) scale(${size(0.18, 11) / 10})`}
        >
          <circle r={10} />
          <path d="M6.5 0L-4.5 5L-2 0L-4.5-5z" />
        </g>
      )}
      {placeLabels(view, labels, keepClear).map(({ text, at, kind }) => (
        <text class={`${kind}-label`} x={at.x} y={at.y}>
          {text}
        </text>
      ))}
      <polygon class="zone draft" points={line(scene.outline)} />
      {draft.map((corner) => (
        <circle class="corner" {...centre(corner)} r={7} />
      ))}
      {cursor && <path class="cursor" transform={moveTo(cursor)} d="M-16 0h11M5 0h11M0-16v11M0 5v11" />}
    </svg>
  );
}
