import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../parts/Icon";
import { Brand } from "../parts/Page";
import { path } from "../server/api";
import type { Robot } from "../server/types";
import { useHome } from "./home";

const STOP_PATIENCE_MILLIS = 2000;
const LOW_BATTERY_PERCENT = 20;

export const STOP_FAILED = "Stop did not get through. Press a button on the robot.";

/** Raised on the window for the talk page, which drops its recording and says a failure aloud. */
export const STOP_EVENT = "openguide-stop";
export const STOP_FAILED_EVENT = "openguide-stop-failed";

function condition(robot: Robot, offline: boolean): [words: string, tone: string] {
  if (offline) return ["Robot unknown", "bad"];
  if (!robot.connected) return ["Robot not connected", "bad"];
  if (robot.stoppedBecause) return ["Robot stopped", "warn"];
  if (robot.leading) return ["Robot leading", "good"];
  return [robot.speedMetresPerSecond > 0.02 ? "Robot moving" : "Robot connected", "good"];
}

interface TopBarProps {
  menuOpen: boolean;
  toggleMenu: () => void;
  skip: () => void;
}

/** Stays in view on every page, and holds Stop. */
export function TopBar({ menuOpen, toggleMenu, skip }: TopBarProps) {
  const { api, session, robot, offline, tell } = useHome();
  const [stopFailed, setStopFailed] = useState(false);
  const stop = () => {
    setStopFailed(false);
    api.send("POST", path`/robots/${robot.id}/stop`, {}, { patienceMillis: STOP_PATIENCE_MILLIS }).then(
      (after) => {
        if ((after as Robot).connected) tell("The robot is stopped.");
        else fail();
      },
      () => fail(),
    );
    dispatchEvent(new Event(STOP_EVENT));
  };
  const fail = () => {
    setStopFailed(true);
    dispatchEvent(new Event(STOP_FAILED_EVENT));
  };
  // A layout effect, so that no moment passes between two renders without the listener.
  useLayoutEffect(() => {
    const stopOnEscape = (key: KeyboardEvent) => key.key === "Escape" && !key.repeat && stop();
    addEventListener("keydown", stopOnEscape, true);
    return () => removeEventListener("keydown", stopOnEscape, true);
  });
  const seenStopped = !offline && robot.connected && robot.stoppedBecause !== null;
  useEffect(() => {
    if (seenStopped) setStopFailed(false);
  }, [seenStopped]);

  // Whatever takes the focus is scrolled clear of the bar, however tall that has grown.
  const bar = useRef<HTMLElement>(null);
  useEffect(() => {
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() => style.setProperty("--bar", `${bar.current?.offsetHeight}px`));
    if (bar.current) observer.observe(bar.current);
    return () => observer.disconnect();
  }, []);

  const [words, tone] = condition(robot, offline);
  const battery = offline || !robot.connected ? null : robot.batteryPercent;
  return (
    <header class="bar" ref={bar}>
      <button class="skip" onClick={skip}>
        Skip to the page
      </button>
      <Brand simulated={session.simulated} />
      <p class="vitals">
        <span class={tone}>
          <Icon name="link" />
          {words}
        </span>
        {battery !== null && (
          <span class={battery <= LOW_BATTERY_PERCENT ? "bad" : "good"}>
            <Icon name="battery" />
            Battery {Math.round(battery)}%
          </span>
        )}
      </p>
      <button class="stop" aria-keyshortcuts="Escape" onClick={stop}>
        <Icon name="stop" />
        Stop
      </button>
      <button class="plain menu" aria-label="Menu" aria-controls="menu" aria-expanded={menuOpen} onClick={toggleMenu}>
        <Icon name="menu" />
      </button>
      <div class="notices" role="alert">
        {stopFailed && <p class="bad">{STOP_FAILED}</p>}
        {offline && (
          <p class="warn">The connection to the server is lost, so this page may be out of date. Trying again.</p>
        )}
      </div>
    </header>
  );
}
