import { useEffect, useState } from "preact/hooks";
import { searchTitle, StateBadge, Targets } from "../live/SearchCard";
import { placeOf } from "../map/describe";
import { lengthOf, UNSEEN, valueAt } from "../map/floor";
import { HomeMap } from "../map/HomeMap";
import { useSurroundings } from "../map/surroundings";
import { Icon } from "../parts/Icon";
import { Card, Waiting } from "../parts/Page";
import { duration, listed, stopwatch, when } from "../parts/words";
import { path } from "../server/api";
import { useGet } from "../server/loading";
import type { Floor, Pose, Search, SpeechEvent } from "../server/types";
import { useHome } from "../shell/home";

const TICK_MILLIS = 100;
const TIMES_FASTER = 4;
const PERSON_BEHIND_METRES = 0.6;

interface Track {
  points: (Pose & { millis: number; leading: boolean })[];
  floor: Floor | null;
  durationMillis: number;
}

const behind = ({ x, y, yawRadians }: Pose) => ({
  x: x - PERSON_BEHIND_METRES * Math.cos(yawRadians),
  y: y - PERSON_BEHIND_METRES * Math.sin(yawRadians),
});

function Player({ search, track }: { search: Search; track: Track }) {
  const { units } = useHome();
  const { around } = useSurroundings(30_000);
  const secondOf = (event: SpeechEvent) => Math.max(0, Date.parse(event.at) - Date.parse(search.startedAt)) / 1000;
  const end = Math.ceil(Math.max(1, track.durationMillis / 1000, ...search.events.map(secondOf)));
  const [second, setSecond] = useState(end);
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    const step = (TICK_MILLIS * TIMES_FASTER) / 1000;
    const timer = setInterval(() => setSecond((before) => Math.min(before + step, end)), TICK_MILLIS);
    return () => clearInterval(timer);
  }, [playing, end]);
  useEffect(() => {
    if (second >= end) setPlaying(false);
  }, [second, end]);
  const jump = (to: number) => {
    setPlaying(false);
    setSecond(to);
  };
  const play = () => {
    if (second >= end) setSecond(0);
    setPlaying(!playing);
  };

  const { floor } = track;
  const trail = track.points.filter((point, i) => i === 0 || point.millis <= second * 1000);
  const robot = trail.at(-1);
  const said = search.events.filter((event) => secondOf(event) <= second);
  const finds = said.flatMap(({ result }) =>
    result?.found && result.position ? [{ ...result, position: result.position }] : [],
  );
  const moment = [
    `After ${duration(second)} the robot had driven ${units.length(lengthOf(trail))}.`,
    robot && around && `It was ${robot.leading ? "leading the person, " : ""}${placeOf(robot, around)}.`,
    finds.length > 0 && `Found: ${listed(finds.map(({ label }) => label))}.`,
  ]
    .filter(Boolean)
    .join(" ");

  return (
    <div class="split map-second">
      <div class="stack">
        <Card
          title={searchTitle(search)}
          aside={<StateBadge search={search} />}
          hint={`Asked ${search.askedBy ? `by ${search.askedBy} ` : ""}${when(search.startedAt)}`}
        >
          <Targets search={search} />
          <a href="#/history">All searches</a>
        </Card>
      </div>
      <Card title="Map">
        <HomeMap
          scene={{
            floor,
            rooms: around?.map.rooms.filter(({ centre }) => floor && valueAt(floor, floor.cells, centre) !== UNSEEN),
            trail,
            finds,
            robot,
            person: robot?.leading ? behind(robot) : null,
          }}
        />
        <div class="player">
          <button onClick={play}>
            <Icon name={playing ? "pause" : "play"} />
            {playing ? "Pause" : "Play"}
          </button>
          <input
            type="range"
            aria-label="Time"
            aria-valuetext={playing ? "Playing" : moment}
            min={0}
            max={end}
            value={Math.round(second)}
            onInput={(event) => jump(event.currentTarget.valueAsNumber)}
          />
          <span class="quiet" aria-hidden="true">
            {stopwatch(second)} / {stopwatch(end)}
          </span>
        </div>
        <p class="moment">{moment}</p>
      </Card>
      <Card title="What the robot said">
        <ol class="timeline">
          {search.events.map((event) => (
            <li key={event.id}>
              <button aria-current={event === said.at(-1) ? "true" : undefined} onClick={() => jump(secondOf(event))}>
                <span class="quiet">{stopwatch(secondOf(event))}</span> <span>{event.speech.text}</span>
              </button>
            </li>
          ))}
        </ol>
      </Card>
    </div>
  );
}

export function Replay({ id }: { id: string }) {
  const { api } = useHome();
  const search = useGet<Search>(api, path`/searches/${id}`);
  const track = useGet<Track>(api, path`/searches/${id}/track`);
  if (!search.value || !track.value) return <Waiting on={search.value ? track : search} />;
  return <Player search={search.value} track={track.value} />;
}
