package org.openguide.app.listening;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A recording that knows when its sentence is over. It is mono, in 16 bits. */
public final class Clip {
  public static final int SAMPLES_A_SECOND = 16_000;
  public static final int SAMPLES_A_FRAME = SAMPLES_A_SECOND / 20;

  /** The app's own tone sounds for this long, and is not the start of a sentence. */
  private static final int TONE_SAMPLES = SAMPLES_A_SECOND / 4;

  private static final int PAUSE_SAMPLES = SAMPLES_A_SECOND;
  private static final int WAIT_SAMPLES = 6 * SAMPLES_A_SECOND;
  private static final int MOST_SAMPLES = 12 * SAMPLES_A_SECOND;
  private static final double LEAST_VOICE_LEVEL = 60;
  private static final double VOICE_OVER_BACKGROUND = 3;
  private static final int HEADER_BYTES = 44;

  private final short[] samples = new short[MOST_SAMPLES];
  private final double[] levels = new double[MOST_SAMPLES / SAMPLES_A_FRAME];
  private int length;

  public void add(short[] more, int count) {
    for (int i = 0; i < count && length < MOST_SAMPLES; i++) {
      levels[length / SAMPLES_A_FRAME] += (double) more[i] * more[i] / SAMPLES_A_FRAME;
      samples[length++] = more[i];
    }
  }

  /** The background is known only in hindsight, since the user may speak from the first frame. */
  public boolean isComplete() {
    int first = TONE_SAMPLES / SAMPLES_A_FRAME;
    int frames = length / SAMPLES_A_FRAME;
    if (frames <= first) {
      return false;
    }
    double background = Math.sqrt(Arrays.stream(levels, first, frames).min().orElse(0));
    double voice = Math.max(LEAST_VOICE_LEVEL, VOICE_OVER_BACKGROUND * background);
    for (int frame = frames - 1; frame >= first; frame--) {
      if (Math.sqrt(levels[frame]) > voice) {
        return length == MOST_SAMPLES || length - (frame + 1) * SAMPLES_A_FRAME >= PAUSE_SAMPLES;
      }
    }
    return length >= WAIT_SAMPLES;
  }

  public byte[] asWav() {
    int bytes = length * Short.BYTES;
    ByteBuffer wav = ByteBuffer.allocate(HEADER_BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN);
    short pcm = 1;
    short channels = 1;
    wav.put(ascii("RIFF")).putInt(HEADER_BYTES - 8 + bytes).put(ascii("WAVE"));
    wav.put(ascii("fmt ")).putInt(16).putShort(pcm).putShort(channels);
    wav.putInt(SAMPLES_A_SECOND).putInt(SAMPLES_A_SECOND * Short.BYTES);
    wav.putShort((short) Short.BYTES).putShort((short) Short.SIZE);
    wav.put(ascii("data")).putInt(bytes).asShortBuffer().put(samples, 0, length);
    return wav.array();
  }

  private static byte[] ascii(String tag) {
    return tag.getBytes(StandardCharsets.US_ASCII);
  }
}
