import { Mistake } from "../server/api";
import { pause } from "../server/loading";

const SAMPLES_A_SECOND = 16_000;
const CHECK_MILLIS = 50;
const LONGEST_MILLIS = 9500;
const PAUSE_THAT_ENDS_MILLIS = 1100;

/** Root mean square, where 1 is full scale. */
const QUIETEST_SPEECH = 0.015;

/** A pause is this much quieter than the loudest word, so that it is noticed in a noisy room too. */
const PAUSE_SHARE = 0.15;

function wavOf(samples: Float32Array): Blob {
  const bytes = samples.length * 2;
  const pcm = Int16Array.from(samples, (sample) => Math.max(-1, Math.min(1, sample)) * 32767);
  const [monoPcm, twoBytesOf16Bits] = [0x0001_0001, 0x0010_0002];
  const format = Uint32Array.of(16, monoPcm, SAMPLES_A_SECOND, SAMPLES_A_SECOND * 2, twoBytesOf16Bits);
  const parts = ["RIFF", Uint32Array.of(36 + bytes), "WAVEfmt ", format, "data", Uint32Array.of(bytes), pcm];
  return new Blob(parts, { type: "audio/wav" });
}

async function openMicrophone(): Promise<MediaStream> {
  try {
    return await navigator.mediaDevices.getUserMedia({ audio: { channelCount: 1, echoCancellation: true } });
  } catch {
    throw new Mistake("I cannot use the microphone. Allow it in the browser, or type instead.");
  }
}

async function untilPause(analyser: AnalyserNode, ended: AbortSignal) {
  const samples = new Float32Array(analyser.fftSize);
  const start = performance.now();
  let [loudest, lastWord] = [0, Infinity];
  while (!ended.aborted && performance.now() < Math.min(start + LONGEST_MILLIS, lastWord + PAUSE_THAT_ENDS_MILLIS)) {
    await pause(CHECK_MILLIS);
    analyser.getFloatTimeDomainData(samples);
    const level = Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
    loudest = Math.max(loudest, level);
    if (level > Math.max(QUIETEST_SPEECH, loudest * PAUSE_SHARE)) lastWord = performance.now();
  }
}

/**
 * Records one utterance as a WAV file, until the speaker pauses or `ended` says so. The browser's
 * own recogniser is not used, since it sends the sound to its vendor.
 */
export async function record(ended: AbortSignal, ready: () => Promise<unknown>): Promise<Blob> {
  const stream = await openMicrophone();
  const context = new AudioContext();
  try {
    const analyser = new AnalyserNode(context, { fftSize: 4096 });
    context.createMediaStreamSource(stream).connect(analyser);
    const recorder = new MediaRecorder(stream);
    const recorded = new Promise<Blob>((resolve) => (recorder.ondataavailable = ({ data }) => resolve(data)));
    await ready();
    recorder.start();
    await untilPause(analyser, ended);
    recorder.stop();
    const resampler = new OfflineAudioContext(1, 1, SAMPLES_A_SECOND);
    return wavOf((await resampler.decodeAudioData(await (await recorded).arrayBuffer())).getChannelData(0));
  } catch {
    throw new Mistake("I heard nothing. Press Talk, and speak after the tone.");
  } finally {
    stream.getTracks().forEach((track) => track.stop());
    void context.close();
  }
}
