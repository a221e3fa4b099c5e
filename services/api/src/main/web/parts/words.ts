import { ageMillis } from "../server/clock";
import type { Role, Room, Thing } from "../server/types";

const DAY_MILLIS = 86_400_000;

export const ROLES: Record<Role, string> = {
  user: "A user is guided by the robot, and alone decides who may see through its camera.",
  caregiver: "A caregiver follows searches, answers alerts, marks keep-out zones and pairs phones.",
  admin: "An admin does what a caregiver does, and manages people, tokens and the home’s data.",
  integrator: "An integrator is another program, with a token.",
};

export const capital = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const count = (n: number, noun: string, plural = `${noun}s`) => `${n} ${n === 1 ? noun : plural}`;

export const listed = (items: string[]) => new Intl.ListFormat("en-GB").format(items);

export const percent = (share: number) => `${Math.round(share * 100)}%`;

export const timeOfDay = (at: string) => new Date(at).toLocaleTimeString([], { timeStyle: "short" });

export const day = (at: string) => new Date(at).toLocaleDateString([], { dateStyle: "medium" });

/** Gives "today, 9:41", or the date for another day. */
export function when(at: string): string {
  const today = new Date(at).toDateString() === new Date().toDateString();
  return `${today ? "today" : day(at)}, ${timeOfDay(at)}`;
}

export function ago(at: string): string {
  const age = ageMillis(at);
  if (age < 60_000) return "just now";
  if (age < 3_600_000) return `${count(Math.floor(age / 60_000), "minute")} ago`;
  if (age < DAY_MILLIS) return `${count(Math.floor(age / 3_600_000), "hour")} ago`;
  return `${count(Math.floor(age / DAY_MILLIS), "day")} ago`;
}

export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

export const stopwatch = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

export const roomName = (room: Room, index: number) => room.name ?? room.type ?? `room ${index + 1}`;

export const thingName = (thing: Thing) => thing.name ?? thing.label;

export interface Units {
  name: "metres" | "feet";
  perMetre: number;
  length: (metres: number) => string;
  area: (squareMetres: number) => string;
}

export function unitsOf(name: Units["name"]): Units {
  const [perMetre, symbol] = name === "feet" ? [1 / 0.3048, "ft"] : [1, "m"];
  return {
    name,
    perMetre,
    length: (metres) => `${(metres * perMetre).toFixed(1)} ${symbol}`,
    area: (squareMetres) => `${Math.round(squareMetres * perMetre ** 2)} square ${name}`,
  };
}
