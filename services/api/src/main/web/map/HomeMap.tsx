import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Icon } from "../parts/Icon";
import type { Point } from "../server/types";
import { useHome } from "../shell/home";
import { Drawing, type Scene } from "./Drawing";
import { between, seenCorners } from "./floor";
import { fit, isWellInside, toHome, type View } from "./view";

const MOST_ZOOM = 4;
const GRAB_PIXELS = 16;
const STEP_METRES = 0.1;
const STRIDE_METRES = 0.5;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** Makes a map a place to point at, by pointer or by keyboard. The scene's cursor is where. */
export interface Picking {
  instructions: string;
  /** What is under the cursor, for those who cannot see it. */
  status: string;
  move: (to: Point) => void;
  pick: (at: Point) => void;
  undo?: () => void;
  drag?: (corner: number, to: Point) => void;
}

const rounded = ({ x, y }: Point) => ({ x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 });

function Key({ scene }: { scene: Scene }) {
  const shown: [string, string, unknown][] = [
    ["robot", "Robot", scene.robot],
    ["person", "Person", scene.person],
    ["trail", "Driven", scene.trail?.[1]],
    ["route", "Route", scene.route?.length],
    ["heat", "Likely places", scene.heat?.length],
    ["find", "Found", scene.finds?.length],
    ["zone", "Keep out", scene.zones?.length],
    ["furniture", "Furniture", true],
    ["wall", "Wall", true],
  ];
  return (
    <ul class="key" aria-hidden="true">
      {shown.map(([kind, words, present]) => !!present && <li class={kind}>{words}</li>)}
    </ul>
  );
}

function useView(scene: Scene, zoom: number) {
  const frame = useRef<HTMLDivElement>(null);
  const [[width, height], setSize] = useState<[number, number]>([0, 0]);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const measure = () => setSize([element.clientWidth, element.clientHeight]);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const { floor, robot, cursor, zones = [] } = scene;
  const seen = useMemo(() => (floor ? seenCorners(floor) : []), [floor?.cells, floor?.origin.x, floor?.origin.y]);
  const whole = fit([...seen, ...(robot ? [robot] : []), ...zones.flatMap((zone) => zone.corners)], width, height);

  // A zoomed map stays put until the cursor, or else the robot, nears its edge.
  const centre = useRef(whole.centre);
  const view: View = { ...whole, pixelsPerMetre: whole.pixelsPerMetre * zoom, centre: centre.current };
  const focus = cursor ?? robot ?? whole.centre;
  if (zoom === 1) centre.current = whole.centre;
  else if (!isWellInside(view, focus)) centre.current = focus;
  return { frame, view: { ...view, centre: centre.current } };
}

export function HomeMap({ scene, picking }: { scene: Scene; picking?: Picking }) {
  const { units, offline } = useHome();
  const [zoom, setZoom] = useState(1);
  const { frame, view } = useView(scene, zoom);
  const grabbed = useRef(-1);
  const id = useId();

  const under = (pointer: MouseEvent) => {
    const box = frame.current?.getBoundingClientRect() ?? new DOMRect();
    return rounded(toHome(view, { x: pointer.clientX - box.left, y: pointer.clientY - box.top }));
  };
  const press = (key: KeyboardEvent) => {
    const [arrow, { cursor }] = [ARROWS[key.key], scene];
    if (!picking || !cursor || key.altKey || key.ctrlKey || key.metaKey) return;
    const metres = key.shiftKey ? STRIDE_METRES : STEP_METRES;
    if (arrow) picking.move(rounded({ x: cursor.x + arrow.x * metres, y: cursor.y + arrow.y * metres }));
    else if (key.key === "Enter" || key.key === " ") picking.pick(cursor);
    else if (key.key === "Backspace") picking.undo?.();
    else return;
    key.preventDefault();
  };
  const controls = picking && {
    tabIndex: 0,
    "aria-describedby": id,
    onKeyDown: press,
    onPointerDown: (pointer: PointerEvent) => {
      const near = (corner: Point) => between(corner, under(pointer)) * view.pixelsPerMetre < GRAB_PIXELS;
      grabbed.current = scene.draft?.findIndex(near) ?? -1;
      if (grabbed.current >= 0) frame.current?.setPointerCapture(pointer.pointerId);
    },
    onPointerMove: (pointer: PointerEvent) => {
      if (grabbed.current >= 0 && pointer.buttons > 0) picking.drag?.(grabbed.current, under(pointer));
    },
    onClick: (pointer: MouseEvent) => grabbed.current < 0 && picking.pick(under(pointer)),
  };

  const barMetres = (units.name === "feet" ? 3 : 1) / units.perMetre;
  return (
    <div class={`map ${offline ? "stale" : ""}`}>
      {scene.bearings && scene.bearings !== "known" && (
        <p class="note warn" role="status">
          The robot has not yet recognised where it is in the home, so it cannot place rooms, things or keep-out zones.
        </p>
      )}
      <div class="map-window">
        <div
          ref={frame}
          class="map-picture"
          role={picking ? "application" : "img"}
          aria-label={picking ? "Map to point at" : "Map of the home. This page also gives it as text."}
          {...controls}
        >
          {view.width > 0 && <Drawing scene={scene} view={view} />}
        </div>
        {!scene.floor && <p class="map-blank">The robot has not seen anything yet.</p>}
        <div class="map-zoom">
          <button class="plain" aria-label="Zoom in" onClick={() => setZoom(Math.min(zoom * 2, MOST_ZOOM))}>
            <Icon name="plus" />
          </button>
          <button class="plain" aria-label="Zoom out" onClick={() => setZoom(Math.max(zoom / 2, 1))}>
            <Icon name="minus" />
          </button>
        </div>
        <span class="map-scale" aria-hidden="true" style={{ width: `${barMetres * view.pixelsPerMetre}px` }}>
          {units.length(barMetres).replace(".0", "")}
        </span>
      </div>
      <Key scene={scene} />
      {picking && (
        <>
          <p class="note" role="status">
            {picking.status}
          </p>
          <p id={id} class="quiet">
            {picking.instructions} The arrow keys move the cross {units.length(STEP_METRES)}, or{" "}
            {units.length(STRIDE_METRES)} with Shift.
          </p>
        </>
      )}
    </div>
  );
}
