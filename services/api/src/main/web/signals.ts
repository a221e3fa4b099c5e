import type { GuideEvent } from "./api";

/** Events that come late, after a break in the connection, are shown but not felt. */
const FRESH_MILLIS = 3000;

let audio: AudioContext | undefined;

/** Gives an event's vibration, and for a safety message a tone as well. */
export function signal({ at, speech }: GuideEvent) {
  if (Date.now() - Date.parse(at) > FRESH_MILLIS) return;
  if (speech.vibrationMillis.length > 0 && "vibrate" in navigator) navigator.vibrate(speech.vibrationMillis);
  if (speech.priority !== "safety") return;
  // A browser stays mute until the page has been touched, and would play the tone late.
  if (!navigator.userActivation.hasBeenActive) return;
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 880 });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.25);
}
