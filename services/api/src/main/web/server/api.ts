import type { HomeEvent } from "./types";

/** The server answered, and said no. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail);
  }
}

/** A fault that the page found by itself, worded for the person. */
export class Mistake extends Error {}

export const explain = (error: unknown) =>
  error instanceof Refusal || error instanceof Mistake ? error.message : "The server did not answer. Try again.";

const PATIENCE_MILLIS = 15_000;

/** For uploads, exports and whatever may first have to fetch a model. */
export const LONG_PATIENCE_MILLIS = 600_000;

/** The server writes to a stream at least every 5 s. */
const SILENCE_MILLIS = 12_000;

/** Builds a path in which no value can be taken for anything but one segment or parameter. */
export const path = (parts: TemplateStringsArray, ...values: (string | number)[]) =>
  String.raw(parts, ...values.map((value) => encodeURIComponent(value)));

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

interface Options {
  patienceMillis?: number;
  /** Gives the request an idempotency key, since a browser may resend it over a broken connection. */
  once?: boolean;
}

export class Api {
  constructor(
    private readonly token?: string,
    private readonly signedOut?: () => void,
  ) {}

  get<T>(route: string, options?: Options): Promise<T> {
    return this.send<T>("GET", route, undefined, options);
  }

  async send<T = unknown>(method: Method, route: string, body?: object, options: Options = {}): Promise<T> {
    const signal = AbortSignal.timeout(options.patienceMillis ?? PATIENCE_MILLIS);
    const text = await (await this.call(method, route, signal, body, options.once)).text();
    return (text ? JSON.parse(text) : undefined) as T;
  }

  async file(route: string, patienceMillis = LONG_PATIENCE_MILLIS): Promise<Blob> {
    return (await this.call("GET", route, AbortSignal.timeout(patienceMillis))).blob();
  }

  async download(route: string, name: string) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await this.file(route));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), PATIENCE_MILLIS);
  }

  /** Reads events until the stream ends or falls silent. EventSource cannot send a token. */
  async follow(afterId: number, leaving: AbortSignal, opened: () => void, hear: (event: HomeEvent) => void) {
    const stream = new AbortController();
    const close = () => stream.abort();
    leaving.addEventListener("abort", close);
    let watchdog = setTimeout(close, SILENCE_MILLIS);
    try {
      const response = await this.call("GET", `/events?after=${afterId}&types=speech,heard,alert`, stream.signal);
      opened();
      const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
      let partial = "";
      for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
        clearTimeout(watchdog);
        watchdog = setTimeout(close, SILENCE_MILLIS);
        const lines = (partial + chunk.value).split("\n");
        partial = lines.pop() ?? "";
        for (const line of lines.filter((each) => each.startsWith("data:"))) {
          hear(JSON.parse(line.slice("data:".length)) as HomeEvent);
        }
      }
    } finally {
      clearTimeout(watchdog);
      leaving.removeEventListener("abort", close);
      close();
    }
  }

  private async call(method: Method, route: string, signal: AbortSignal, content?: object, once = false) {
    const headers = new Headers();
    if (this.token) headers.set("Authorization", `Bearer ${this.token}`);
    if (once) headers.set("Idempotency-Key", crypto.getRandomValues(new Uint32Array(4)).join("-"));
    const body = content instanceof Blob || content instanceof FormData ? content : JSON.stringify(content);
    if (typeof body === "string") headers.set("Content-Type", "application/json");
    const response = await fetch(`api/v1${route}`, { method, headers, body, signal });
    if (response.ok) return response;
    if (response.status === 401) this.signedOut?.();
    const problem = (await response.json().catch(() => ({}))) as { detail?: string };
    throw new Refusal(response.status, problem.detail ?? "The server refused that.");
  }
}
