import { capital, listed, percent, roomName, thingName } from "../parts/words";
import type { Heat } from "../server/types";
import { bearingOf, placeOf, type Surroundings, zoneInWords } from "./describe";
import { between, cellsOf, FREE, lengthOf, SAME_SPOT_METRES } from "./floor";

const PLACES_NAMED = 3;

function likelyPlaces({ label, spots }: Heat, around: Surroundings): string {
  const places = spots.slice(0, PLACES_NAMED).map((spot) => `${placeOf(spot, around)} (${percent(spot.chance)})`);
  return `${capital(label)}: ${places.join("; ") || "nowhere left to look"}.`;
}

/** Everything that the live map draws. */
export function MapInWords({ around }: { around: Surroundings }) {
  const { map, things, units } = around;
  const { floor, robot, trail, route, rooms, zones, heat, finds } = map;
  const { pose, person } = robot;
  const driven = lengthOf(trail);
  const goal = route.at(-1);
  const free = floor ? cellsOf(floor.cells).filter((kind) => kind === FREE).length * floor.cellMetres ** 2 : 0;
  const facts: [string, string[]][] = [
    [
      "Robot",
      pose
        ? [`${capital(placeOf(pose, around))}.${driven > 0.05 ? ` It has driven ${units.length(driven)}.` : ""}`]
        : [],
    ],
    ["Person", person ? [`${capital(placeOf(person, around))}${robot.leading ? ", being led" : ""}.`] : []],
    ["Route", goal ? [`${units.length(lengthOf(route))} long. It ends ${placeOf(goal, around)}.`] : []],
    ["Likely places", heat.map((each) => likelyPlaces(each, around))],
    [
      "Found",
      finds.map(({ label, position }) => {
        const others = things.filter((thing) => between(thing.position, position) > SAME_SPOT_METRES);
        return `${capital(label)}: ${placeOf(position, { ...around, things: others })}.`;
      }),
    ],
    ["Keep out", zones.map((zone) => `${zone.name}: ${zoneInWords(zone, around)}.`)],
    ["Seen so far", [`${units.area(free)} of floor${rooms.length > 0 ? `: ${listed(rooms.map(roomName))}` : ""}.`]],
  ];
  return (
    <>
      <dl class="facts">
        {facts
          .filter(([, lines]) => lines.length > 0)
          .map(([name, lines]) => (
            <div key={name}>
              <dt>{name}</dt>
              {lines.map((line) => (
                <dd>{line}</dd>
              ))}
            </div>
          ))}
      </dl>
      {pose && things.length > 0 && (
        <details>
          <summary>Things, from where the robot stands ({things.length})</summary>
          <ul class="bullets">
            {things.map((thing) => (
              <li key={thing.id}>
                {capital(thingName(thing))}
                {thing.carrier && ` on the ${thing.carrier}`}: {bearingOf(thing.position, pose, units)}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
