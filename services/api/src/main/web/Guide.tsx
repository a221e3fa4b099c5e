import { useCallback, useEffect, useState } from "preact/hooks";
import type { Api, GuideEvent, LiveMap, Robot, Search, SearchState, Thing } from "./api";
import { Refusal, STOP_PATIENCE_MILLIS } from "./api";
import { HoldToWalk } from "./HoldToWalk";
import { useEvents, usePoll } from "./live";
import { MapCard } from "./MapCard";
import { Settings, usePreferences } from "./Settings";
import { Welcome } from "./Welcome";

export interface Start {
  robot: Robot;
  history: GuideEvent[];
  lastEventId: number;
}

const STATES: Record<SearchState, string> = {
  running: "Under way",
  paused: "Paused",
  found: "Found",
  gave_up: "Not all found",
  cancelled: "Cancelled",
  failed: "Failed",
};

const NO_THINGS: Thing[] = [];

function condition(robot: Robot): string {
  if (!robot.connected) return "Robot not connected";
  if (robot.stoppedBecause) return "Robot stopped";
  return "Robot ready";
}

interface SearchProps {
  api: Api;
  robot: Robot;
  search: Search;
  say: (text: string) => void;
}

function SearchCard({ api, robot, search, say }: SearchProps) {
  const open = search.state === "running" || search.state === "paused";
  const paused = search.state === "paused";
  return (
    <section class="card" aria-labelledby="search-title">
      <div class="row">
        <h2 id="search-title">“{search.text}”</h2>
        <span id="search-state" class={`badge ${search.state}`}>
          {STATES[search.state]}
        </span>
      </div>
      <ul class="targets">
        {search.targets.map((target, i) => (
          <li key={i} class={target.found ? "found" : ""}>
            <strong>{target.label}</strong>
            <span>{target.description ?? (open ? "Not found yet." : "Not found.")}</span>
          </li>
        ))}
      </ul>
      {robot.offersToLead && (
        <div class="actions">
          <button onClick={() => say("yes")}>Lead me there</button>
          <button class="plain" onClick={() => say("no")}>
            No, thanks
          </button>
        </div>
      )}
      {open && robot.leading && <HoldToWalk api={api} robot={robot} goOn={() => say("go on")} />}
      {open && (
        <div class="actions">
          <button onClick={() => say(paused ? "go on" : "pause")}>{paused ? "Go on" : "Pause"}</button>
          <button class="plain" onClick={() => say("slower")}>
            Slower
          </button>
          <button class="plain" onClick={() => say("faster")}>
            Faster
          </button>
          <button class="plain" onClick={() => say("cancel")}>
            End search
          </button>
        </div>
      )}
    </section>
  );
}

function Transcript({ events }: { events: GuideEvent[] }) {
  return (
    <section class="card speech" aria-labelledby="speech-title">
      <h2 id="speech-title">What you would hear</h2>
      {events.length === 0 && <p class="quiet">Nothing yet.</p>}
      <div role="log" aria-live="polite" aria-labelledby="speech-title" tabIndex={0}>
        {events.map(({ id, at, speech }) => (
          <p key={id} class={speech.priority} role={speech.priority === "safety" ? "alert" : undefined}>
            <span>{speech.text}</span>
            <time aria-hidden="true">{new Date(at).toLocaleTimeString([], { timeStyle: "short" })}</time>
          </p>
        ))}
      </div>
    </section>
  );
}

export function Guide({ api, start }: { api: Api; start: Start }) {
  const path = `/robots/${encodeURIComponent(start.robot.id)}`;
  const { value: map, fault } = usePoll<LiveMap>(api, `${path}/map`, 400);
  const robot = map?.robot ?? start.robot;
  const search = usePoll<Search>(api, robot.searchId && `/searches/${robot.searchId}`, 700).value;
  const seen = usePoll<{ things: Thing[] }>(api, `/homes/${encodeURIComponent(robot.home)}/things`, 1500);
  const events = useEvents(api, robot.id, start.history, start.lastEventId);
  const [text, setText] = useState("");
  const [preferences, setPreferences] = usePreferences();
  const [notice, setNotice] = useState("");

  const say = async (words: string) => {
    setNotice("");
    try {
      await api.post("/utterances", { text: words, robot: robot.id, ...preferences });
    } catch (error) {
      setNotice(error instanceof Refusal ? error.message : "The server did not answer.");
      setText((typed) => typed || words);
    }
  };
  const stop = useCallback(() => {
    api.post(`${path}/stop`, {}, STOP_PATIENCE_MILLIS).then(
      () => setNotice(""),
      () => setNotice("Stop did not get through. Press a button on the robot."),
    );
  }, [api, path]);
  useEffect(() => {
    const stopOnEscape = (key: KeyboardEvent) => key.key === "Escape" && stop();
    addEventListener("keydown", stopOnEscape);
    return () => removeEventListener("keydown", stopOnEscape);
  }, [stop]);

  if (fault === "token") return <Welcome refused />;
  return (
    <>
      <header>
        <div class="row">
          <h1>OpenGuide</h1>
          {robot.simulated && <span class="badge simulated">Simulated</span>}
          <span class="quiet" role="status">
            {fault ? "Offline" : condition(robot)}
          </span>
        </div>
        <button class="stop" aria-keyshortcuts="Escape" onClick={stop}>
          Stop
        </button>
        <p class="notice" role="alert">
          {notice || (fault && "The connection to the server is lost. Trying again.")}
        </p>
      </header>
      <main class="guide">
        <div class="talk">
          <form
            class="card"
            onSubmit={(submit) => {
              submit.preventDefault();
              setText("");
              void say(text);
            }}
          >
            <label for="request">What shall I find?</label>
            <div class="ask">
              <input
                id="request"
                value={text}
                onInput={(input) => setText(input.currentTarget.value)}
                aria-describedby="example"
                autocomplete="off"
                autofocus
              />
              <button>Ask</button>
            </div>
            <p id="example" class="quiet">
              Try “find my keys and my mug”. Escape stops.
            </p>
            <Settings preferences={preferences} change={setPreferences} />
          </form>
          {search && <SearchCard api={api} robot={robot} search={search} say={(words) => void say(words)} />}
          <Transcript events={events} />
        </div>
        <MapCard map={map} things={seen.value?.things ?? NO_THINGS} search={search} />
      </main>
    </>
  );
}
