import { useEffect, useState } from "preact/hooks";
import type { Api } from "./api";
import { pause, useVisible } from "./loading";
import type { HomeEvent } from "./types";

const RETRY_MILLIS = 1000;
const EVENTS_KEPT = 200;

export interface Feed {
  /** Newest first. */
  events: HomeEvent[];
  broken: boolean;
  /** Calls a listener with each event that happened since the page opened. Returns how to stop. */
  listen: (listener: (event: HomeEvent) => void) => () => void;
}

/**
 * A browser allows six connections to a server across all tabs, and Stop must never wait for one.
 * So of the hidden tabs of each kind only one keeps its stream, for the sake of alerts and speech.
 */
function useMayStream(kind: string): boolean {
  const visible = useVisible();
  const [chosen, setChosen] = useState(false);
  useEffect(() => {
    if (!("locks" in navigator)) return;
    const leaving = new AbortController();
    const hold = () => {
      if (leaving.signal.aborted) return;
      setChosen(true);
      return new Promise((release) => leaving.signal.addEventListener("abort", release));
    };
    void (async () => {
      for (let steal = visible; !leaving.signal.aborted; steal = false) {
        const options = steal ? { steal } : { signal: leaving.signal };
        await navigator.locks.request(`openguide-${kind}`, options, hold).catch(() => undefined);
        if (leaving.signal.aborted) return;
        setChosen(false);
        await pause(RETRY_MILLIS);
      }
    })();
    return () => {
      leaving.abort();
      setChosen(false);
    };
  }, [kind, visible]);
  return visible || chosen;
}

/** Follows a home's events, and resumes after a break with none lost or doubled. */
export function useFeed(api: Api, home: string, openedAtId: number, kind: string): Feed {
  const [events, setEvents] = useState<HomeEvent[]>([]);
  const [broken, setBroken] = useState(false);
  const [reader] = useState(() => {
    const listeners = new Set<(event: HomeEvent) => void>();
    const listen: Feed["listen"] = (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    };
    return { listeners, listen, lastId: undefined as number | undefined };
  });
  const mayStream = useMayStream(kind);

  useEffect(() => {
    if (!mayStream) return;
    const leaving = new AbortController();
    const hear = (event: HomeEvent) => {
      if (event.id <= (reader.lastId ?? 0)) return;
      reader.lastId = event.id;
      setEvents((earlier) => [event, ...earlier].slice(0, EVENTS_KEPT));
      if (event.id > openedAtId) reader.listeners.forEach((listener) => listener(event));
    };
    void (async () => {
      if (reader.lastId === undefined) {
        // The stream takes over where the stored events end, which may be short of the newest.
        const past = await api.get<{ events: HomeEvent[] }>(`${home}/conversation?limit=40`).catch(() => undefined);
        if (leaving.signal.aborted) return;
        setEvents(past?.events ?? []);
        reader.lastId = past ? (past.events[0]?.id ?? 0) : openedAtId;
      }
      while (!leaving.signal.aborted) {
        await api.follow(reader.lastId, leaving.signal, () => setBroken(false), hear).catch(() => undefined);
        if (!leaving.signal.aborted) setBroken(true);
        await pause(RETRY_MILLIS);
      }
    })();
    return () => leaving.abort();
  }, [api, home, openedAtId, reader, mayStream]);

  return { events, broken, listen: reader.listen };
}
