package org.openguide.inference.speech;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the part of a recording that may be speech. Whisper makes up words for silence and noise,
 * so it is shown only sound that rises above the background, has a pitch, and is not a pure tone.
 */
final class Voice {
  private static final int FRAME = 640;
  private static final int HOP = 320;
  private static final int SHORTEST_PERIOD = AudioDecoder.RATE / 500;
  private static final int LONGEST_PERIOD = AudioDecoder.RATE / 65;
  private static final double QUIETEST = 0.0005;

  /** How far speech rises above the quietest tenth of a recording: about 5 dB. */
  private static final double RISE = 1.8;

  private static final double PERIODIC = 0.5;
  private static final int LEAST_VOICED_FRAMES = 3;
  private static final int MARGIN = AudioDecoder.RATE / 2;

  private Voice() {}

  /** Returns the speech with a margin, at a steady loudness; or no samples, if there is none. */
  static float[] in(float[] recording) {
    float[] samples = withoutRumble(recording);
    int frames = samples.length < FRAME ? 0 : (samples.length - FRAME) / HOP + 1;
    double[] levels =
        IntStream.range(0, frames)
            .mapToDouble(i -> Math.sqrt(product(samples, i * HOP, i * HOP, FRAME) / FRAME))
            .toArray();
    double background = Arrays.stream(levels).sorted().skip(frames / 10).findFirst().orElse(0);
    int[] voiced =
        IntStream.range(0, frames)
            .filter(
                i ->
                    levels[i] > Math.max(QUIETEST, RISE * background) && isVoiced(samples, i * HOP))
            .toArray();
    boolean sustained =
        IntStream.rangeClosed(LEAST_VOICED_FRAMES, voiced.length)
            .anyMatch(
                end -> voiced[end - 1] - voiced[end - LEAST_VOICED_FRAMES] < LEAST_VOICED_FRAMES);
    if (!sustained) {
      return new float[0];
    }
    float[] speech =
        Arrays.copyOfRange(
            recording,
            Math.max(0, voiced[0] * HOP - MARGIN),
            Math.min(recording.length, voiced[voiced.length - 1] * HOP + FRAME + MARGIN));
    double peak =
        IntStream.range(0, speech.length).mapToDouble(i -> Math.abs(speech[i])).max().orElseThrow();
    for (int i = 0; i < speech.length; i++) {
      speech[i] *= (float) (0.7 / peak);
    }
    return speech;
  }

  /** A high-pass filter at about 130 Hz. Rumble would look periodic over so short a frame. */
  private static float[] withoutRumble(float[] samples) {
    float[] filtered = new float[samples.length];
    for (int i = 1; i < samples.length; i++) {
      filtered[i] = 0.95f * (filtered[i - 1] + samples[i] - samples[i - 1]);
    }
    return filtered;
  }

  private static boolean isVoiced(float[] samples, int start) {
    int length = FRAME - LONGEST_PERIOD;
    double energy = product(samples, start, start, length);
    double most = 0;
    for (int period = SHORTEST_PERIOD; period <= LONGEST_PERIOD; period++) {
      int later = start + period;
      most =
          Math.max(
              most,
              product(samples, start, later, length)
                  / Math.sqrt(1e-12 + energy * product(samples, later, later, length)));
    }
    return most > PERIODIC && !isPureTone(samples, start, length);
  }

  /** In a sine wave, each sample is a fixed multiple of the sum of the two at a given distance. */
  private static boolean isPureTone(float[] samples, int start, int length) {
    int distance = 7;
    double own = 0;
    double shared = 0;
    double around = 0;
    for (int i = start + distance; i < start + length; i++) {
      double sum = samples[i - distance] + samples[i + distance];
      own += samples[i] * samples[i];
      shared += samples[i] * sum;
      around += sum * sum;
    }
    return shared * shared > 0.9995 * own * around;
  }

  private static double product(float[] samples, int first, int second, int length) {
    float sum = 0;
    for (int i = 0; i < length; i++) {
      sum += samples[first + i] * samples[second + i];
    }
    return sum;
  }
}
