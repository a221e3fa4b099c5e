export interface Point {
  x: number;
  y: number;
}

export interface Robot {
  id: string;
  home: string;
  simulated: boolean;
  connected: boolean;
  pose: (Point & { yawRadians: number }) | null;
  speedMetresPerSecond: number;
  stoppedBecause: string | null;
  searchId: string | null;
  leading: boolean;
  letGo: boolean;
  offersToLead: boolean;
}

export interface Floor {
  cellMetres: number;
  origin: Point;
  width: number;
  height: number;
  cells: string;
}

export interface LiveMap {
  robot: Robot;
  floor: Floor | null;
  trail: Point[];
  route: Point[];
}

export type SearchState = "running" | "paused" | "found" | "gave_up" | "cancelled" | "failed";

export interface GuideEvent {
  id: number;
  at: string;
  robot: string;
  searchId: string | null;
  speech: { text: string; priority: "safety" | "answer" | "progress"; vibrationMillis: number[] };
}

export interface Search {
  id: string;
  text: string;
  state: SearchState;
  targets: { label: string; found: boolean; position: Point | null; description: string | null }[];
  events: GuideEvent[];
}

export interface Thing {
  label: string;
  position: Point;
  carrier: string | null;
}

/** The server answered, and said no. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail);
  }
}

const PATIENCE_MILLIS = 15_000;
export const STOP_PATIENCE_MILLIS = 2_000;

export class Api {
  constructor(private readonly token: string) {}

  async get<T>(path: string): Promise<T> {
    const response = await this.send(path, { signal: AbortSignal.timeout(PATIENCE_MILLIS) });
    return (await response.json()) as T;
  }

  async post(path: string, body: object = {}, patienceMillis = PATIENCE_MILLIS): Promise<void> {
    const signal = AbortSignal.timeout(patienceMillis);
    await (await this.send(path, { method: "POST", body: JSON.stringify(body), signal })).text();
  }

  /** Reads the event stream until it ends. EventSource cannot send a token, so this uses fetch. */
  async follow(afterId: number, signal: AbortSignal, hear: (event: GuideEvent) => void) {
    const response = await this.send(`/events?after=${afterId}`, { signal });
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let partial = "";
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      const lines = (partial + chunk.value).split("\n");
      partial = lines.pop() ?? "";
      for (const line of lines.filter((each) => each.startsWith("data:"))) {
        hear(JSON.parse(line.slice("data:".length)) as GuideEvent);
      }
    }
  }

  private async send(path: string, init: RequestInit): Promise<Response> {
    const headers = { Authorization: `Bearer ${this.token}`, "Content-Type": "application/json" };
    const response = await fetch(`api/v1${path}`, { ...init, headers });
    if (!response.ok) {
      const problem = (await response.json().catch(() => ({}))) as { detail?: string };
      throw new Refusal(response.status, problem.detail ?? "The server refused that.");
    }
    return response;
  }
}
