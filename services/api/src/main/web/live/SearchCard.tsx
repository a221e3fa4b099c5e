import { useEffect } from "preact/hooks";
import { Action } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { Card } from "../parts/Page";
import { ago, capital } from "../parts/words";
import { path } from "../server/api";
import { useGet } from "../server/loading";
import type { Search, SearchState } from "../server/types";
import { useHome } from "../shell/home";
import type { Say } from "./Ask";

const STATES: Record<SearchState, [words: string, tone: string]> = {
  running: ["Under way", "calm"],
  paused: ["Paused", "warn"],
  found: ["Found", "good"],
  gave_up: ["Not all found", "warn"],
  cancelled: ["Cancelled", ""],
  failed: ["Failed", "bad"],
};

export const isOpen = ({ state }: Search) => state === "running" || state === "paused";

export const searchTitle = ({ kind, text, targets }: Search) =>
  kind === "lead" ? `Leading the way: ${targets.map(({ label }) => label).join(", ") || text}` : `“${text}”`;

export function StateBadge({ search }: { search: Search }) {
  const [words, tone] = STATES[search.state];
  return (
    <span class={`badge state ${tone}`}>{search.kind === "lead" && search.state === "found" ? "Arrived" : words}</span>
  );
}

export function Targets({ search }: { search: Search }) {
  return (
    <ul class="targets">
      {search.targets.map(({ label, found, description }) => {
        const state = found ? "found" : isOpen(search) && !description ? "looking" : "missed";
        return (
          <li class={state}>
            <Icon name={state} />
            <strong>{capital(label)}</strong>
            <span>
              {description ??
                `${search.kind === "lead" ? "Not reached" : "Not found"}${state === "looking" ? " yet" : ""}.`}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

/** The robot's latest search, with the means to steer it. */
export function SearchCard({ say }: { say: Say }) {
  const { api, robot, feed, can } = useHome();
  const { value: search, reload } = useGet<Search>(api, robot.searchId && path`/searches/${robot.searchId}`, 2000);
  useEffect(() => feed.listen(reload), [feed.listen, reload]);
  if (!search) return null;
  const paused = search.state === "paused";
  return (
    <Card
      title={searchTitle(search)}
      class="search"
      aside={<StateBadge search={search} />}
      hint={`Asked ${search.askedBy ? `by ${search.askedBy} ` : ""}${ago(search.startedAt)}`}
    >
      <Targets search={search} />
      {paused && robot.stoppedBecause && <p class="note">{capital(robot.stoppedBecause)}</p>}
      {!isOpen(search) && <a href={path`#/history/${search.id}`}>Replay this search</a>}
      {isOpen(search) && can("drive") && (
        <div class="actions steering">
          <Action class={paused ? "small" : "plain small"} run={() => say(paused ? "go on" : "pause")}>
            {paused ? "Go on" : "Pause"}
          </Action>
          <Action class="plain small" run={() => say("slower")}>
            Slower
          </Action>
          <Action class="plain small" run={() => say("faster")}>
            Faster
          </Action>
          <Action class="plain small" run={() => api.send("POST", path`/searches/${search.id}/cancel`, {})}>
            End search
          </Action>
        </div>
      )}
    </Card>
  );
}
