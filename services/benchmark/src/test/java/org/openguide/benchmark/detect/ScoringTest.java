package org.openguide.benchmark.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;

class ScoringTest {
  private static Detection at(String label, double score, int left) {
    return new Detection(label, score, new PixelBox(left, 0, left + 10, 10), null);
  }

  @Test
  void averagePrecisionIsTheAreaUnderTheEnvelope() {
    List<List<Detection>> truths =
        List.of(
            List.of(at("cup", 1, 0), at("cup", 1, 20)), List.of(at("cup", 1, 0), at("cup", 1, 60)));
    // Right, a second box on the same cup, a box too far off, right, right.
    List<List<Detection>> found =
        List.of(
            List.of(at("cup", 0.8, 1), at("cup", 0.9, 0), at("cup", 0.5, 22), at("bowl", 1, 20)),
            List.of(at("cup", 0.7, 65), at("cup", 0.6, 0)));

    assertThat(PrecisionCurve.of("cup", truths, found).averagePrecision())
        .isCloseTo((1 + 0.6 + 0.6) / 4, within(1e-9));
  }

  @Test
  void labelsAreReadAsPeopleWriteThem() {
    List<String> rows = List.of("Sofa 0 0 10 10", "", "cell phone,20,0,30.0,10 difficult");

    assertThat(
            LabelledPhoto.read(List.of(Path.of("a.jpg")), Path.of("labels"), _ -> rows)
                .getFirst()
                .things())
        .containsExactly(at("couch", 1, 0), at("cell phone", 1, 20));
    assertThatThrownBy(
            () ->
                LabelledPhoto.read(
                    List.of(Path.of("a.jpg")), Path.of("labels"), _ -> List.of("cup 9 9 1")))
        .hasMessageContaining("a.txt, line 1");
  }
}
