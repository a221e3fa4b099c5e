export interface Point {
  x: number;
  y: number;
}

export interface Pose extends Point {
  yawRadians: number;
}

export type Role = "user" | "caregiver" | "integrator" | "admin";

export type Permission = "stop" | "read" | "drive" | "edit" | "care" | "consent" | "admin";

export interface Server {
  simulated: boolean;
  needsSetup: boolean;
  offersApp: boolean;
}

export interface Session {
  name: string;
  role: Role;
  home: string;
  simulated: boolean;
  personId: string | null;
  permissions: Permission[];
}

export interface Robot {
  id: string;
  connected: boolean;
  pose: Pose | null;
  person: Pose | null;
  speedMetresPerSecond: number;
  batteryPercent: number | null;
  stoppedBecause: string | null;
  searchId: string | null;
  leading: boolean;
  letGo: boolean;
  offersToLead: boolean;
}

export interface Robots {
  robots: Robot[];
  lastEventId: number;
  now: string;
}

export interface Floor {
  cellMetres: number;
  origin: Point;
  width: number;
  height: number;
  cells: string;
}

export interface Room {
  id: number;
  name: string | null;
  type: string | null;
  centre: Point;
  squareMetres: number;
  /** Its value in a map's `roomCells`. The page adds this. */
  mark: number;
}

export interface Zone {
  id: string;
  name: string;
  kind: string;
  corners: Point[];
}

export interface Find {
  label: string;
  position: Point;
}

export interface Heat {
  label: string;
  spots: (Point & { chance: number; room: string | null })[];
}

export interface LiveMap {
  robot: Robot;
  /** Unless known, the floor is not in the frame of the remembered rooms, things and zones. */
  bearings: "known" | "unsure" | "lost";
  floor: Floor | null;
  trail: Point[];
  route: Point[];
  rooms: Room[];
  roomCells: string | null;
  zones: Zone[];
  heat: Heat[];
  finds: Find[];
}

export interface Thing {
  id: number;
  label: string;
  name: string | null;
  position: Point & { z: number };
  carrier: string | null;
  room: string | null;
  lastSeenAt: string | null;
}

export interface Speech {
  text: string;
  priority: "safety" | "answer" | "progress";
  vibrationMillis: number[];
}

export interface Target {
  label: string;
  found: boolean;
  position: Point | null;
  description: string | null;
}

export interface Alert {
  id: string;
  kind: "help" | "stuck" | "offline" | "search_failed";
  searchId: string | null;
  text: string;
  raisedAt: string;
  acknowledgedAt: string | null;
  acknowledgedBy: string | null;
}

interface Happening {
  id: number;
  at: string;
  robot: string;
}

export interface SpeechEvent extends Happening {
  type: "speech";
  speech: Speech;
  result: Target | null;
}

export type HomeEvent =
  | SpeechEvent
  | (Happening & { type: "heard"; heard: { text: string; by: string } })
  | (Happening & { type: "alert"; alert: Alert });

export type SearchState = "running" | "paused" | "found" | "gave_up" | "cancelled" | "failed";

export interface Search {
  id: string;
  text: string;
  kind: "search" | "lead";
  askedBy: string | null;
  state: SearchState;
  startedAt: string;
  endedAt: string | null;
  targets: Target[];
  events: SpeechEvent[];
}

export interface Reply {
  speech: Speech;
  eventId: number;
}

export interface Consent {
  allowed: boolean;
  until: string | null;
  watchers: string[];
}

export interface Credential {
  id: string;
  name: string;
  scopes: string[];
  createdAt: string;
  lastUsedAt: string | null;
  expiresAt: string | null;
}

export interface Settings {
  mode: "scout" | "together";
  detail: "brief" | "normal" | "full";
  units: "metres" | "feet";
  speedMetresPerSecond: number;
  speechRate: number;
}
