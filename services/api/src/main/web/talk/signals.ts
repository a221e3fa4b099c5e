import type { Speech } from "../server/types";

let audio: AudioContext | undefined;

export function tone(hertz: number, seconds: number) {
  // A browser stays mute until the page has been touched, and would play the tone late.
  if ("userActivation" in navigator && !navigator.userActivation.hasBeenActive) return;
  audio ??= new AudioContext();
  const wave = new OscillatorNode(audio, { frequency: hertz });
  wave.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  wave.start();
  wave.stop(audio.currentTime + seconds);
}

/** Gives a message's vibration, and for a safety message a tone as well. */
export function signal({ priority, vibrationMillis }: Speech) {
  if (vibrationMillis.length > 0 && "vibrate" in navigator) navigator.vibrate(vibrationMillis);
  if (priority === "safety") tone(880, 0.25);
}
