let aheadMillis = 0;

/** Ages are judged by the server's clock, since a phone's may be minutes out. */
export function setServerTime(now: string) {
  aheadMillis = Date.parse(now) - Date.now();
}

export const ageMillis = (at: string) => Date.now() + aheadMillis - Date.parse(at);
