import { useEffect, useRef } from "preact/hooks";
import type { LiveMap, Point, Robot, Search, Thing } from "./api";
import { cellsOf, draw } from "./drawing";

const KEY = ["Floor", "Furniture", "Wall", "Trail", "Route", "Find"];

const between = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

const lengthOf = (points: Point[]) =>
  points.reduce((sum, point, i) => sum + between(point, points[i - 1] ?? point), 0);

function fromRobot(point: Point, pose: NonNullable<Robot["pose"]>): string {
  const rightTurns = (pose.yawRadians - Math.atan2(point.y - pose.y, point.x - pose.x)) / (2 * Math.PI);
  const hour = ((Math.round(rightTurns * 12) % 12) + 12) % 12 || 12;
  return `${between(point, pose).toFixed(1)} m away at ${hour} o’clock`;
}

function summary({ floor, trail, route }: LiveMap): string {
  if (!floor) return "The robot has not seen anything yet.";
  const area = cellsOf(floor).filter((kind) => kind === 1).length * floor.cellMetres ** 2;
  const ahead = lengthOf(route);
  return (
    `The robot has seen ${area.toFixed(0)} square metres of floor and driven ${lengthOf(trail).toFixed(1)} m.` +
    (ahead > 0 ? ` Its route is ${ahead.toFixed(1)} m long.` : "")
  );
}

export function MapCard({ map, things, search }: { map?: LiveMap; things: Thing[]; search?: Search }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current && map) draw(canvas.current, map, things, search);
  }, [map, things, search]);
  const pose = map?.robot.pose;
  return (
    <section class="card map" aria-labelledby="map-title">
      <h2 id="map-title">Live map</h2>
      <canvas ref={canvas} role="img" aria-label="Map of the home. The same follows as text." />
      <ul class="key" aria-hidden="true">
        {KEY.map((name) => (
          <li key={name} class={name.toLowerCase()}>
            {name}
          </li>
        ))}
      </ul>
      <p id="map-summary">{map ? summary(map) : "Waiting for the map."}</p>
      {pose && things.length > 0 && (
        <details>
          <summary>Things seen, from where the robot stands ({things.length})</summary>
          <ul>
            {things.map((thing, i) => (
              <li key={i}>
                {thing.label}
                {thing.carrier && ` on the ${thing.carrier}`}: {fromRobot(thing.position, pose)}
              </li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}
