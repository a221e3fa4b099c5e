import { path } from "../server/api";
import { useGet } from "../server/loading";
import type { LiveMap, Room, Thing } from "../server/types";
import { useHome } from "../shell/home";
import type { Surroundings } from "./describe";

/** Anything smaller is a gap behind furniture, or a room that has only been glimpsed. */
const LEAST_ROOM_SQUARE_METRES = 1.5;

const worthShowing = (rooms: Room[]) =>
  rooms
    .map((room, i) => ({ ...room, mark: i + 1 }))
    .filter(({ name, squareMetres }) => name !== null || squareMetres >= LEAST_ROOM_SQUARE_METRES);

/** Keeps the robot's map and the home's things up to date. */
export function useSurroundings(everyMillis: number) {
  const { api, home, robot, units } = useHome();
  const map = useGet<LiveMap>(api, path`/robots/${robot.id}/map`, everyMillis);
  const things = useGet<{ things: Thing[] }>(api, `${home}/things`, Math.max(everyMillis, 2000));
  const around: Surroundings | undefined = map.value && {
    map: { ...map.value, rooms: worthShowing(map.value.rooms) },
    things: map.value.bearings === "known" ? (things.value?.things ?? []) : [],
    units,
  };
  return { around, map, things };
}
