import type { Floor, Point } from "../server/types";

export const UNSEEN = 0;
export const FREE = 1;
export const FURNITURE = 2;
export const WALL = 3;

/** A thing this near to a find is taken to be the find. */
export const SAME_SPOT_METRES = 0.3;

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

const decoded = new Map<string, Uint8Array>();

/** Decodes a layer of cells. The last few are kept, as every part of a page asks for the same ones. */
export function cellsOf(base64: string): Uint8Array {
  let cells = decoded.get(base64);
  if (!cells) {
    const text = atob(base64);
    cells = new Uint8Array(text.length);
    for (let cell = 0; cell < text.length; cell++) cells[cell] = text.charCodeAt(cell);
    if (decoded.size > 3) decoded.clear();
    decoded.set(base64, cells);
  }
  return cells;
}

export const between = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export const lengthOf = (points: Point[]) =>
  points.reduce((sum, point, i) => sum + between(point, points[i - 1] ?? point), 0);

export function boxOf(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

export function middleOf(points: Point[]): Point {
  const { left, right, bottom, top } = boxOf(points);
  return { x: (left + right) / 2, y: (bottom + top) / 2 };
}

/** Returns a layer's value under a point, or 0 off the grid. */
export function valueAt(floor: Floor, layer: string, point: Point): number {
  const column = Math.floor((point.x - floor.origin.x) / floor.cellMetres);
  const row = Math.floor((point.y - floor.origin.y) / floor.cellMetres);
  return column < 0 || column >= floor.width ? 0 : (cellsOf(layer)[row * floor.width + column] ?? 0);
}

/** Returns two opposite corners of what has been seen, or none. */
export function seenCorners(floor: Floor): Point[] {
  const cells = cellsOf(floor.cells);
  let [left, right, bottom, top] = [Infinity, -1, Infinity, -1];
  for (let cell = 0; cell < cells.length; cell++) {
    if (cells[cell] === UNSEEN) continue;
    const column = cell % floor.width;
    left = Math.min(left, column);
    right = Math.max(right, column + 1);
    top = Math.floor(cell / floor.width) + 1;
    bottom = Math.min(bottom, top - 1);
  }
  const at = (column: number, row: number) => ({
    x: floor.origin.x + column * floor.cellMetres,
    y: floor.origin.y + row * floor.cellMetres,
  });
  return right < 0 ? [] : [at(left, bottom), at(right, top)];
}

/** Returns an SVG path, in cells, for each value but 0 that `valueOf` gives. */
export function outlines(floor: Floor, valueOf: (cell: number) => number): Map<number, string> {
  const paths = new Map<number, string>();
  for (let row = 0; row < floor.height; row++) {
    for (let column = 0, run = 1; column < floor.width; column += run, run = 1) {
      const first = row * floor.width + column;
      const value = valueOf(first);
      while (column + run < floor.width && valueOf(first + run) === value) run++;
      if (value !== 0) paths.set(value, `${paths.get(value) ?? ""}M${column} ${row}h${run}v1h-${run}z`);
    }
  }
  return paths;
}

/** Returns the marks of the rooms whose floor meets a room's. */
export function neighboursOf(floor: Floor, roomCells: string, mark: number): number[] {
  const [kinds, rooms] = [cellsOf(floor.cells), cellsOf(roomCells)];
  const found = new Set<number>();
  for (let cell = rooms.indexOf(mark); cell >= 0; cell = rooms.indexOf(mark, cell + 1)) {
    if (kinds[cell] !== FREE) continue;
    for (const step of [-1, 1, -floor.width, floor.width]) {
      if (kinds[cell + step] === FREE) found.add(rooms[cell + step] ?? 0);
    }
  }
  return [...found].filter((other) => other !== mark);
}
