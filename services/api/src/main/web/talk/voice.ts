import type { Speech } from "../server/types";

const [PROGRESS, ANSWER, CUE, SAFETY] = [0, 1, 2, 3];
const STALE_MILLIS = 2000;

/** Some browsers never report the end of an utterance. No voice is slower than this. */
const MOST_MILLIS_A_LETTER = 150;

/** A message with a vibration is a cue, such as a turn, which is true only for the next step or two. */
function rankOf({ priority, vibrationMillis }: Speech): number {
  if (priority === "safety") return SAFETY;
  if (vibrationMillis.length > 0) return CUE;
  return priority === "answer" ? ANSWER : PROGRESS;
}

/** Some voices are made on their vendor's servers. Those would carry the words out of the home. */
export function localVoice(): SpeechSynthesisVoice | undefined {
  if (!("speechSynthesis" in window)) return undefined;
  const voices = speechSynthesis.getVoices().filter(({ localService, lang }) => localService && lang.startsWith("en"));
  return voices.find((voice) => voice.default) ?? voices.find(({ lang }) => lang === navigator.language) ?? voices[0];
}

/**
 * Says messages by priority: each interrupts the less urgent, and progress or a cue that had to
 * wait is dropped. Without a voice, it hands them to a screen reader.
 */
export class Voice {
  aloud = true;
  rate = 1;

  private waiting: { speech: Speech; since: number }[] = [];
  private speaking?: Speech;
  private held = false;
  private watchdog?: number;

  constructor(private readonly announce: (speech: Speech) => void) {}

  say(speech: Speech) {
    const rank = rankOf(speech);
    // What waited from before a stop, such as "Going on", is no longer true.
    const kept = this.waiting.filter((each) => rank !== SAFETY && rankOf(each.speech) !== PROGRESS);
    this.waiting = [...kept, { speech, since: performance.now() }].sort((a, b) => rankOf(b.speech) - rankOf(a.speech));
    if (this.speaking && (rank === SAFETY || rank > rankOf(this.speaking))) this.cut();
    this.next();
  }

  /** Falls silent while the microphone is open, which would take the robot's words for the person's. */
  hold() {
    this.held = true;
    this.cut();
  }

  release() {
    this.held = false;
    this.next();
  }

  private cut() {
    clearTimeout(this.watchdog);
    if (!this.speaking) return;
    this.speaking = undefined;
    speechSynthesis.cancel();
  }

  private next() {
    while (!this.speaking && !this.held) {
      const first = this.waiting.shift();
      if (!first) return;
      if (rankOf(first.speech) !== ANSWER && performance.now() - first.since > STALE_MILLIS) continue;
      const voice = this.aloud ? localVoice() : undefined;
      if (voice) this.speak(first.speech, voice);
      else this.announce(first.speech);
    }
  }

  private speak(speech: Speech, voice: SpeechSynthesisVoice) {
    const finish = (spoken: boolean) => {
      if (this.speaking !== speech) return;
      if (!spoken) this.announce(speech);
      this.cut();
      this.next();
    };
    // Some engines read angle brackets as markup.
    const utterance = new SpeechSynthesisUtterance(speech.text.replace(/[<>]/g, " "));
    utterance.voice = voice;
    utterance.lang = voice.lang;
    utterance.rate = this.rate;
    utterance.onend = () => finish(true);
    utterance.onerror = () => finish(false);
    this.speaking = speech;
    this.watchdog = setTimeout(
      () => finish(true),
      2000 + (speech.text.length * MOST_MILLIS_A_LETTER) / Math.min(this.rate, 1),
    );
    speechSynthesis.speak(utterance);
  }
}
