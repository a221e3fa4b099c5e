import { useCallback, useEffect, useState } from "preact/hooks";
import { type Api, explain } from "./api";

const RETRY_MILLIS = 2000;
const POLL_PATIENCE_MILLIS = 4000;

export const pause = (millis: number) => new Promise((resolve) => setTimeout(resolve, millis));

export function useVisible(): boolean {
  const [visible, setVisible] = useState(!document.hidden);
  useEffect(() => {
    const update = () => setVisible(!document.hidden);
    document.addEventListener("visibilitychange", update);
    return () => document.removeEventListener("visibilitychange", update);
  }, []);
  return visible;
}

export interface Loaded<T> {
  /** The last answer, which stays while a later request fails. */
  value?: T;
  fault?: string;
  reload: () => void;
}

/** Gets a route, again after a failure, and every so often if asked. A null route asks nothing. */
export function useGet<T>(api: Api, route: string | null, everyMillis?: number): Loaded<T> {
  const [last, setLast] = useState<{ route?: string; value?: T; fault?: string }>({});
  const [round, setRound] = useState(0);
  const reload = useCallback(() => setRound((before) => before + 1), []);
  const visible = useVisible();
  useEffect(() => {
    let wanted = true;
    void (async () => {
      while (wanted && route !== null) {
        let delay = everyMillis ?? RETRY_MILLIS;
        try {
          const value = await api.get<T>(route, everyMillis ? { patienceMillis: POLL_PATIENCE_MILLIS } : {});
          if (wanted) setLast({ route, value });
          if (!everyMillis || !visible) return;
        } catch (error) {
          delay = Math.min(delay, RETRY_MILLIS);
          const fault = explain(error);
          if (wanted) setLast((before) => ({ ...(before.route === route && before), route, fault }));
        }
        await pause(delay);
      }
    })();
    return () => (wanted = false);
  }, [api, route, everyMillis, visible, round]);
  return last.route === route ? { ...last, reload } : { reload };
}

export interface Paged<T> extends Loaded<T[]> {
  /** Fetches older rows, where there are any. */
  more?: () => Promise<void>;
}

/** Gets a list a page at a time. Older pages are dropped when the first is fetched anew. */
export function usePages<T>(api: Api, route: string, field: string): Paged<T> {
  type Page = { next: string | null } & Record<string, unknown>;
  const first = useGet<Page>(api, `${route}?limit=25`);
  const [older, setOlder] = useState<{ after?: Page; pages: Page[] }>({ pages: [] });
  const rest = older.after === first.value ? older.pages : [];
  const pages = first.value && [first.value, ...rest];
  const next = pages?.at(-1)?.next;
  const more = async () => {
    const page = await api.get<Page>(`${route}?limit=25&cursor=${encodeURIComponent(next ?? "")}`);
    setOlder({ after: first.value, pages: [...rest, page] });
  };
  return { ...first, value: pages?.flatMap((page) => page[field] as T[]), more: next ? more : undefined };
}
