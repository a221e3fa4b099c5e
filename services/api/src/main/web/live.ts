import { useEffect, useState } from "preact/hooks";
import { signal } from "./signals";
import { type Api, type GuideEvent, Refusal } from "./api";

const RETRY_MILLIS = 1000;
const EVENTS_SHOWN = 100;

const pause = (millis: number) => new Promise((resolve) => setTimeout(resolve, millis));

/**
 * A browser allows six connections to a server across all tabs. Hidden tabs let go of theirs, so
 * that Stop never has to wait for one.
 */
function useVisible(): boolean {
  const [visible, setVisible] = useState(!document.hidden);
  useEffect(() => {
    const update = () => setVisible(!document.hidden);
    document.addEventListener("visibilitychange", update);
    return () => document.removeEventListener("visibilitychange", update);
  }, []);
  return visible;
}

export interface Polled<T> {
  value?: T;
  fault?: "offline" | "token";
}

/** Keeps the latest answer to a GET. A null path asks nothing. */
export function usePoll<T>(api: Api, path: string | null, everyMillis: number): Polled<T> {
  const [polled, setPolled] = useState<Polled<T> & { path?: string }>({});
  const visible = useVisible();
  useEffect(() => {
    let wanted = visible;
    void (async () => {
      while (wanted && path !== null) {
        try {
          const value = await api.get<T>(path);
          if (wanted) setPolled({ value, path });
        } catch (error) {
          const fault = error instanceof Refusal && error.status === 401 ? "token" : "offline";
          if (wanted) setPolled((last) => ({ ...last, fault }));
        }
        await pause(everyMillis);
      }
    })();
    return () => (wanted = false);
  }, [api, path, everyMillis, visible]);
  return polled.path === path ? polled : { fault: polled.fault };
}

/** Follows a robot's events, newest first, and resumes after a break with none lost or doubled. */
export function useEvents(api: Api, robot: string, history: GuideEvent[], afterId: number) {
  const [events, setEvents] = useState([...history].reverse());
  const [cursor] = useState({ id: Math.max(afterId, history.at(-1)?.id ?? 0) });
  const visible = useVisible();
  useEffect(() => {
    const leaving = new AbortController();
    const hear = (event: GuideEvent) => {
      cursor.id = event.id;
      if (event.robot !== robot) return;
      signal(event);
      setEvents((earlier) => [event, ...earlier].slice(0, EVENTS_SHOWN));
    };
    void (async () => {
      while (visible && !leaving.signal.aborted) {
        // The map's poll reports a lost connection.
        await api.follow(cursor.id, leaving.signal, hear).catch(() => undefined);
        await pause(RETRY_MILLIS);
      }
    })();
    return () => leaving.abort();
  }, [api, robot, cursor, visible]);
  return events;
}
