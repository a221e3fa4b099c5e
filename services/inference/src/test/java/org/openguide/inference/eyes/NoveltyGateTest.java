package org.openguide.inference.eyes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.PixelBox;

class NoveltyGateTest {
  private final SplittableRandom noise = new SplittableRandom(1);
  private int runs;
  private final Detector gate =
      new NoveltyGate(
          new Detector() {
            @Override
            public List<Detection> detect(ColourImage image, double minScore) {
              return List.of(new Detection("run " + ++runs, 1, new PixelBox(0, 0, 1, 1), null));
            }

            @Override
            public Set<String> labels() {
              return Set.of();
            }
          });

  private ColourImage wall(int level) {
    return new ColourImage(
        640,
        480,
        noise.ints(640 * 480, level - 12, level + 13).map(grey -> grey * 0x010101).toArray());
  }

  @Test
  void sensorNoiseIsNothingNew() {
    assertThat(gate.detect(wall(100), 0.5)).isEqualTo(gate.detect(wall(100), 0.5));
    assertThat(runs).isOne();
  }

  @Test
  void aThingOfTwelvePixelsIs() {
    gate.detect(wall(100), 0.5);
    ColourImage withKeys = wall(100);
    for (int row = 203; row < 215; row++) {
      Arrays.fill(withKeys.rgb(), row * 640 + 301, row * 640 + 313, 0x909090);
    }
    gate.detect(withKeys, 0.5);
    assertThat(runs).isEqualTo(2);
  }

  @Test
  void soIsASlowDrift() {
    IntStream.range(100, 130).forEach(level -> gate.detect(wall(level), 0.5));
    assertThat(runs).isBetween(3, 6);
  }
}
