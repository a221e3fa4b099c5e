import type { Point } from "../server/types";
import { boxOf } from "./floor";

const MARGIN_METRES = 0.3;
const LEAST_SPAN_METRES = 4;

/** Where the home lies on the screen. */
export interface View {
  width: number;
  height: number;
  pixelsPerMetre: number;
  centre: Point;
}

/** Fits the points, in steps of half a metre so that a growing map does not quiver. */
export function fit(points: Point[], width: number, height: number): View {
  const box = boxOf(points.length > 0 ? points : [{ x: 0, y: 0 }]);
  const below = (metres: number) => Math.floor((metres - MARGIN_METRES) * 2) / 2;
  const above = (metres: number) => Math.ceil((metres + MARGIN_METRES) * 2) / 2;
  const [left, right, bottom, top] = [below(box.left), above(box.right), below(box.bottom), above(box.top)];
  const pixelsPerMetre = Math.min(
    width / Math.max(right - left, LEAST_SPAN_METRES),
    height / Math.max(top - bottom, LEAST_SPAN_METRES),
  );
  return { width, height, pixelsPerMetre, centre: { x: (left + right) / 2, y: (bottom + top) / 2 } };
}

export const toScreen = ({ width, height, pixelsPerMetre, centre }: View, point: Point): Point => ({
  x: width / 2 + (point.x - centre.x) * pixelsPerMetre,
  y: height / 2 - (point.y - centre.y) * pixelsPerMetre,
});

export const toHome = ({ width, height, pixelsPerMetre, centre }: View, pixel: Point): Point => ({
  x: centre.x + (pixel.x - width / 2) / pixelsPerMetre,
  y: centre.y - (pixel.y - height / 2) / pixelsPerMetre,
});

export function isWellInside(view: View, point: Point): boolean {
  const { x, y } = toScreen(view, point);
  return Math.abs(x / view.width - 0.5) < 0.42 && Math.abs(y / view.height - 0.5) < 0.42;
}

export interface Label {
  text: string;
  at: Point;
  kind: "find" | "zone" | "room" | "thing";
}

const LINE_PIXELS = 16;
const LONGEST_LABEL = 26;

/** Puts each label near its point, earlier ones first, and drops those that find no free place. */
export function placeLabels(view: View, labels: Label[], keepClear: Point[]): Label[] {
  const taken = keepClear.map((point) => ({ ...toScreen(view, point), half: 14, tall: 22 }));
  return labels.flatMap((label) => {
    const letters = [...label.text];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : label.text;
    const half = text.length * (label.kind === "thing" ? 3.3 : 4.2) + 3;
    const point = toScreen(view, label.at);
    if (point.x < 0 || point.x > view.width || point.y < 0 || point.y > view.height) return [];
    const x = Math.min(Math.max(point.x, half), view.width - half);
    const offsets = { find: [-20, 21, -36, 37], zone: [0, -18, 18], room: [0, -24, 24, -42, 42], thing: [-11, 12] };
    const y = offsets[label.kind]
      .map((offset) => point.y + offset)
      .find(
        (each) =>
          !taken.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - each) < other.tall),
      );
    if (y === undefined) return [];
    taken.push({ x, y, half, tall: LINE_PIXELS });
    return [{ ...label, text, at: { x, y } }];
  });
}
