import { useEffect, useState } from "preact/hooks";
import { Action } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { Card, Waiting } from "../parts/Page";
import { listed, timeOfDay } from "../parts/words";
import { explain, path } from "../server/api";
import { pause, useGet, useVisible } from "../server/loading";
import type { Consent } from "../server/types";
import { useHome } from "../shell/home";

const FRAME_MILLIS = 300;
const FRAME_PATIENCE_MILLIS = 3000;

function useConsent() {
  const { api, home } = useHome();
  return useGet<Consent>(api, `${home}/camera`, 2000);
}

const untilWhen = ({ until }: Consent) => (until ? ` until ${timeOfDay(until)}` : "");

/** Fetches frames only while it is in a visible tab, since the user is told of each watcher. */
function Picture() {
  const { api, robot, session } = useHome();
  const [frame, setFrame] = useState<{ address?: string; fault?: string }>({});
  const visible = useVisible();
  useEffect(() => {
    let wanted = visible;
    void (async () => {
      while (wanted) {
        try {
          const picture = await api.file(path`/robots/${robot.id}/camera`, FRAME_PATIENCE_MILLIS);
          if (wanted) setFrame({ address: URL.createObjectURL(picture) });
        } catch (error) {
          if (wanted) setFrame({ fault: explain(error) });
        }
        await pause(FRAME_MILLIS);
      }
    })();
    return () => (wanted = false);
  }, [api, robot.id, visible]);
  useEffect(() => () => URL.revokeObjectURL(frame.address ?? ""), [frame.address]);
  if (!frame.address) return <p class="empty">{frame.fault ?? "Waiting for a picture…"}</p>;
  return (
    <img class="camera" src={frame.address} alt={`What the robot sees now${session.simulated ? " (simulated)" : ""}`} />
  );
}

/** The caregiver's side. */
export function Camera() {
  const consent = useConsent();
  const [watching, setWatching] = useState(false);
  const allowed = consent.value?.allowed ?? false;
  useEffect(() => setWatching(false), [allowed]);
  return (
    <Card
      title="Camera"
      aside={consent.value && <span class={`badge ${allowed ? "good" : ""}`}>{allowed ? "Allowed" : "Private"}</span>}
    >
      <Waiting on={consent} />
      {consent.value && (
        <p class="quiet">
          {allowed
            ? `The user allows watching${untilWhen(consent.value)}. The robot tells them when you do.`
            : "Only the person who is guided can allow watching, from their own phone or talk page."}
        </p>
      )}
      {allowed && watching && <Picture />}
      {allowed && (
        <button class="plain" onClick={() => setWatching(!watching)}>
          <Icon name="camera" />
          {watching ? "Close the picture" : "Watch"}
        </button>
      )}
    </Card>
  );
}

/** The user's side. */
export function CameraConsent() {
  const { api, home } = useHome();
  const consent = useConsent();
  const { value } = consent;
  const change = () =>
    (value?.allowed ? api.send("DELETE", `${home}/camera`) : api.send("PUT", `${home}/camera`, { minutes: 30 })).then(
      consent.reload,
    );
  return (
    <Card title="Camera">
      <Waiting on={consent} />
      {value && (
        <>
          <p role="status">
            {value.allowed ? `Caregivers may watch${untilWhen(value)}.` : "Nobody can see through the robot’s camera."}
            {value.watchers.length > 0 && ` Watching now: ${listed(value.watchers)}.`}
          </p>
          <Action run={change}>{value.allowed ? "Make the camera private" : "Allow watching for 30 minutes"}</Action>
        </>
      )}
    </Card>
  );
}
