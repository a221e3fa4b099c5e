import { Card, Waiting } from "../parts/Page";
import { capital, count, duration, percent } from "../parts/words";
import { path } from "../server/api";
import { useGet } from "../server/loading";
import { useHome } from "../shell/home";

const WEEKS = 12;
const THINGS_SHOWN = 5;

interface Week {
  start: string;
  searches: number;
  found: number;
  cancelled: number;
  medianSeconds: number | null;
}

interface Statistics {
  weeks: Week[];
  mostLost: { label: string; searches: number; found: number }[];
}

const finished = (week: Week) => week.searches - week.cancelled;

const success = (week: Week) => (finished(week) > 0 ? week.found / finished(week) : null);

const weekName = ({ start }: Week) =>
  new Date(`${start}T12:00`).toLocaleDateString([], { day: "numeric", month: "short" });

interface ChartProps {
  weeks: Week[];
  valueOf: (week: Week) => number | null;
  top: number;
  words: (value: number) => string;
}

/** A bar for each week, and the same as a table. */
function Chart({ weeks, valueOf, top, words }: ChartProps) {
  const inWords = (week: Week) => {
    const value = valueOf(week);
    return value === null ? "none" : words(value);
  };
  const [first, last] = [weeks[0], weeks.at(-1)];
  return (
    <>
      <div class="chart" aria-hidden="true">
        <span class="quiet">{words(top)}</span>
        <div class="bars">
          {weeks.map((week) => (
            <i
              key={week.start}
              class={valueOf(week) === null ? "none" : ""}
              title={`${weekName(week)}: ${inWords(week)}`}
              style={{ height: percent((valueOf(week) ?? 0) / top) }}
            />
          ))}
        </div>
        <p class="quiet">
          <span>{first && weekName(first)}</span>
          <span>{last && weekName(last)}</span>
        </p>
      </div>
      <details>
        <summary>Week by week</summary>
        <table>
          <thead>
            <tr>
              <th scope="col">Week of</th>
              <th scope="col">Searches</th>
              <th scope="col">Result</th>
            </tr>
          </thead>
          <tbody>
            {[...weeks].reverse().map((week) => (
              <tr key={week.start}>
                <th scope="row">{weekName(week)}</th>
                <td>{week.searches}</td>
                <td>{inWords(week)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </>
  );
}

export function Trends() {
  const { api, home } = useHome();
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const statistics = useGet<Statistics>(api, home + path`/statistics?weeks=${WEEKS}&zone=${zone}`);
  if (!statistics.value) return <Waiting on={statistics} />;
  const { weeks, mostLost } = statistics.value;
  const found = weeks.reduce((sum, week) => sum + week.found, 0);
  const tried = weeks.reduce((sum, week) => sum + finished(week), 0);
  const latest = weeks.filter((week) => week.medianSeconds !== null).at(-1);
  const longest = Math.ceil(Math.max(1, ...weeks.map((week) => week.medianSeconds ?? 0)) / 30) * 30;
  return (
    <div class="thirds">
      <Card title="Success">
        <p class="figure">
          <strong>{tried > 0 ? percent(found / tried) : "None yet"}</strong>{" "}
          <span class="quiet">
            {tried > 0
              ? `${found} of ${count(tried, "search", "searches")} in ${WEEKS} weeks`
              : "Cancelled searches do not count"}
          </span>
        </p>
        <Chart weeks={weeks} valueOf={success} top={1} words={percent} />
      </Card>
      <Card title="Time to find">
        <p class="figure">
          <strong>{latest ? duration(latest.medianSeconds ?? 0) : "None yet"}</strong>{" "}
          <span class="quiet">
            {latest ? `The median in the week of ${weekName(latest)}` : "The median of each week"}
          </span>
        </p>
        <Chart weeks={weeks} valueOf={(week) => week.medianSeconds} top={longest} words={duration} />
      </Card>
      <Card title="Most often lost">
        {mostLost.length === 0 && <p class="empty">Nothing has been asked for yet.</p>}
        <ol class="ranking">
          {mostLost.slice(0, THINGS_SHOWN).map((thing) => (
            <li key={thing.label}>
              <strong>{capital(thing.label)}</strong>{" "}
              <span class="quiet">
                {count(thing.searches, "time")}, found {thing.found}
              </span>
              <i style={{ width: percent(thing.searches / (mostLost[0]?.searches ?? 1)) }} />
            </li>
          ))}
        </ol>
      </Card>
    </div>
  );
}
