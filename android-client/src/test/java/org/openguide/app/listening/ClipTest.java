package org.openguide.app.listening;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import javax.sound.sampled.AudioSystem;
import org.junit.Test;

public class ClipTest {
  @Test
  public void recordingEndsASecondAfterTheSentenceInAnyRoom() throws Exception {
    var random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int background = random.nextInt(300);
      double begins = random.nextDouble(0, 3);
      double ends = begins + random.nextDouble(0.4, 5);
      Clip clip =
          record(random, at -> at >= begins && at < ends ? 200 + 6 * background : background);
      assertThat(seconds(clip)).isBetween(ends + 0.9, ends + 1.1);
    }
  }

  @Test
  public void theAppsOwnToneStartsNoSentenceAndEndlessSoundIsCut() throws Exception {
    var random = new Random(1);
    assertThat(seconds(record(random, at -> at < 0.15 ? 5000 : 10))).isEqualTo(6);
    assertThat(seconds(record(random, at -> at % 1 < 0.5 ? 5000 : 10))).isEqualTo(12);
  }

  private static Clip record(Random random, DoubleUnaryOperator levelAtSecond) {
    var clip = new Clip();
    short[] samples = new short[300];
    for (int done = 0; !clip.isComplete(); ) {
      for (int i = 0; i < samples.length; i++) {
        double level = levelAtSecond.applyAsDouble((double) done++ / Clip.SAMPLES_A_SECOND);
        samples[i] = (short) (level * random.nextGaussian());
      }
      clip.add(samples, samples.length);
    }
    return clip;
  }

  /** Asks the JDK's own reader, to the nearest frame. */
  private static double seconds(Clip clip) throws Exception {
    var wav = AudioSystem.getAudioInputStream(new ByteArrayInputStream(clip.asWav()));
    return Math.round(20.0 * wav.getFrameLength() / wav.getFormat().getFrameRate()) / 20.0;
  }
}
