import { useEffect, useState } from "preact/hooks";
import { type Api, path } from "../server/api";
import type { Robot } from "../server/types";

const HOLDING_MILLIS = 150;
const IDLE_MILLIS = 600;

const isHoldKey = (key: KeyboardEvent) => key.key === " " || key.key === "Enter";

/** Sends the heartbeat without which a robot will not lead. Any doubt counts as letting go. */
export function HoldToWalk({ api, robot, goOn }: { api: Api; robot: Robot; goOn: () => void }) {
  const [holding, setHolding] = useState(false);
  useEffect(() => {
    // One at a time, so that a slow link cannot deliver a queue of holds after the release.
    let waiting = false;
    const beat = () => {
      if (waiting) return;
      waiting = true;
      void api
        .send("POST", path`/robots/${robot.id}/heartbeat`, { holding }, { patienceMillis: IDLE_MILLIS })
        .catch(() => undefined)
        .finally(() => (waiting = false));
    };
    beat();
    const timer = setInterval(beat, holding ? HOLDING_MILLIS : IDLE_MILLIS);
    return () => clearInterval(timer);
  }, [api, robot.id, holding]);

  const release = () => setHolding(false);
  useEffect(() => {
    const letGo = () => setHolding(false);
    addEventListener("blur", letGo);
    document.addEventListener("visibilitychange", letGo);
    return () => {
      removeEventListener("blur", letGo);
      document.removeEventListener("visibilitychange", letGo);
    };
  }, []);
  const press = () => {
    setHolding(true);
    // Taking hold again is the person's word to go on, but only after a stop for letting go.
    if (robot.letGo) goOn();
  };

  return (
    <button
      class="hold"
      data-holding={holding}
      onPointerDown={(pointer) => pointer.button === 0 && press()}
      onPointerUp={release}
      onPointerLeave={release}
      onPointerCancel={release}
      onBlur={release}
      onContextMenu={(menu) => menu.preventDefault()}
      onKeyDown={(key) => isHoldKey(key) && !key.repeat && press()}
      onKeyUp={release}
    >
      <strong>Hold to walk</strong> <span>Or hold Space here. Let go to stop.</span>
    </button>
  );
}
