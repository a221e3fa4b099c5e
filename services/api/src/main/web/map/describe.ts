import { roomName, thingName, type Units } from "../parts/words";
import type { LiveMap, Point, Pose, Thing, Zone } from "../server/types";
import { between, boxOf, middleOf, valueAt } from "./floor";

const LANDMARK_METRES = 3;

/** What the words for a place are drawn from. */
export interface Surroundings {
  map: LiveMap;
  things: Thing[];
  units: Units;
}

function roomAt({ floor, roomCells, rooms }: LiveMap, point: Point): string | undefined {
  const under = floor && roomCells ? valueAt(floor, roomCells, point) : 0;
  const index = rooms.findIndex(({ mark }) => mark === under);
  const room = rooms[index];
  if (!room) return undefined;
  // A name that people gave, such as "Ana's room", may take no article.
  return room.name === null && room.type !== null ? `the ${room.type}` : roomName(room, index);
}

/** Gives "in the kitchen, 0.4 m from the sink". */
export function placeOf(point: Point, { map, things, units }: Surroundings): string {
  const room = roomAt(map, point);
  const nearest = things
    .map((thing) => ({ thing, metres: between(thing.position, point) }))
    .filter(({ metres }) => metres < LANDMARK_METRES)
    .sort((a, b) => a.metres - b.metres)[0];
  const parts = [
    room && `in ${room}`,
    nearest &&
      `${nearest.metres < 0.1 ? "at" : `${units.length(nearest.metres)} from`} the ${thingName(nearest.thing)}`,
  ];
  return parts.filter(Boolean).join(", ") || "in a part of the home that has no name yet";
}

/** Gives "2.1 m away at 3 o’clock". */
export function bearingOf(point: Point, from: Pose, units: Units): string {
  const rightTurns = (from.yawRadians - Math.atan2(point.y - from.y, point.x - from.x)) / (2 * Math.PI);
  const hour = ((Math.round(rightTurns * 12) % 12) + 12) % 12 || 12;
  return `${units.length(between(point, from))} away at ${hour} o’clock`;
}

export function groundAt({ floor }: LiveMap, point: Point): string {
  return ["Not seen", "Floor", "Furniture", "Wall"][floor ? valueAt(floor, floor.cells, point) : 0] ?? "Not seen";
}

export function zoneInWords({ corners }: Pick<Zone, "corners">, around: Surroundings): string {
  const { left, right, bottom, top } = boxOf(corners);
  const size = `${around.units.length(right - left)} by ${around.units.length(top - bottom)}`;
  return `${size}, ${placeOf(middleOf(corners), around)}`;
}
