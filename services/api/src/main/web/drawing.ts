import type { Floor, LiveMap, Point, Search, Thing } from "./api";

const CELL_COLOURS = ["", "--floor", "--furniture", "--wall"];
const MARGIN_METRES = 0.6;
const LEAST_SPAN_METRES = 5;

export const cellsOf = (floor: Floor) => Uint8Array.from(atob(floor.cells), (c) => c.charCodeAt(0));

/** Returns the middle and the size of what has been seen. */
function extentOf(floor: Floor, cells: Uint8Array, robot: Point) {
  let [left, right, bottom, top] = [robot.x, robot.x, robot.y, robot.y];
  cells.forEach((kind, cell) => {
    if (kind === 0) return;
    const x = floor.origin.x + (cell % floor.width) * floor.cellMetres;
    const y = floor.origin.y + Math.floor(cell / floor.width) * floor.cellMetres;
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  });
  const span = (metres: number) => Math.max(Math.ceil(metres + 2 * MARGIN_METRES), LEAST_SPAN_METRES);
  return { x: (left + right) / 2, y: (bottom + top) / 2, wide: span(right - left), tall: span(top - bottom) };
}

/** Draws the map in the colours of the style sheet. */
export function draw(canvas: HTMLCanvasElement, map: LiveMap, things: Thing[], search?: Search) {
  const { clientWidth: width, clientHeight: height } = canvas;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const pen = canvas.getContext("2d");
  const { floor, robot } = map;
  if (!pen || !floor || !robot.pose) return;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.lineCap = pen.lineJoin = "round";
  const style = getComputedStyle(canvas);
  const colour = (name: string) => style.getPropertyValue(name);
  const cells = cellsOf(floor);
  const extent = extentOf(floor, cells, robot.pose);
  const scale = Math.min(width / extent.wide, height / extent.tall);
  const at = (point: Point): [number, number] => [
    width / 2 + (point.x - extent.x) * scale,
    height / 2 - (point.y - extent.y) * scale,
  ];

  const [left, bottom] = at(floor.origin);
  const side = floor.cellMetres * scale;
  for (let kind = 1; kind < CELL_COLOURS.length; kind++) {
    pen.fillStyle = colour(CELL_COLOURS[kind] ?? "");
    for (let cell = cells.indexOf(kind); cell >= 0; ) {
      const column = cell % floor.width;
      let run = 1;
      while (column + run < floor.width && cells[cell + run] === kind) run++;
      const top = bottom - (Math.floor(cell / floor.width) + 1) * side;
      // The overlap hides the seams between rows.
      pen.fillRect(left + column * side - 0.5, top - 0.5, run * side + 1, side + 1);
      cell = cells.indexOf(kind, cell + run);
    }
  }

  const line = (points: Point[], name: string, dashes: number[]) => {
    pen.beginPath();
    points.forEach((point) => pen.lineTo(...at(point)));
    pen.setLineDash(dashes);
    [pen.strokeStyle, pen.lineWidth] = [colour(name), 3];
    pen.stroke();
    pen.setLineDash([]);
  };
  line([...map.trail, robot.pose], "--accent", []);
  line(map.route, "--route", [2, 7]);

  const disc = (point: Point, radius: number, name: string) => {
    pen.beginPath();
    pen.arc(...at(point), radius, 0, 2 * Math.PI);
    [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = [colour(name), colour("--card"), 3];
    pen.stroke();
    pen.fill();
  };
  const taken: { x: number; y: number; half: number }[] = [];
  const label = (text: string, point: Point, font: string, name: string) => {
    pen.font = `${font} system-ui, sans-serif`;
    const half = pen.measureText(text).width / 2 + 3;
    const [x, y] = [Math.min(Math.max(at(point)[0], half), width - half), at(point)[1] - 13];
    if (taken.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 15)) return;
    taken.push({ x, y, half });
    pen.textAlign = "center";
    [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = [colour(name), colour("--card"), 4];
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  };
  const finds = (search?.targets ?? []).flatMap(({ label, found, position }) =>
    found && position ? [{ label, position }] : [],
  );
  things.forEach((thing) => disc(thing.position, 3, "--quiet"));
  finds.forEach((find) => disc(find.position, 8, "--find"));
  finds.forEach((find) => label(find.label, find.position, "700 15px", "--ink"));
  things.forEach((thing) => label(thing.label, thing.position, "12px", "--quiet"));

  const radius = Math.max(0.18 * scale, 9);
  disc(robot.pose, radius, "--accent");
  pen.translate(...at(robot.pose));
  pen.rotate(-robot.pose.yawRadians);
  pen.scale(radius, radius);
  pen.fillStyle = colour("--card");
  pen.fill(new Path2D("M.7 0L-.5 .5L-.25 0L-.5 -.5Z"));
}
