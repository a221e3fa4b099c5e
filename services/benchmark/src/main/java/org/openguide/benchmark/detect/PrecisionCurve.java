package org.openguide.benchmark.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;

/**
 * How one class was detected, by the rules of PASCAL VOC 2012.
 *
 * @param precisions for each further thing that is recalled, the best precision from there on
 */
public record PrecisionCurve(int things, List<Double> precisions) {
  private static final double LEAST_OVERLAP = 0.5;

  private record Claim(double score, boolean isRight) {}

  /** Both lists have one entry for each photo. A second box on a thing is wrong. */
  public static PrecisionCurve of(
      String label, List<List<Detection>> truths, List<List<Detection>> found) {
    List<Claim> claims = new ArrayList<>();
    int things = 0;
    for (int photo = 0; photo < truths.size(); photo++) {
      List<PixelBox> boxes = named(label, truths.get(photo)).stream().map(Detection::box).toList();
      things += boxes.size();
      Set<PixelBox> taken = new HashSet<>();
      for (Detection each : named(label, found.get(photo))) {
        Optional<PixelBox> match =
            boxes.stream()
                .max(Comparator.comparingDouble(each.box()::overlap))
                .filter(box -> box.overlap(each.box()) >= LEAST_OVERLAP);
        claims.add(new Claim(each.score(), match.isPresent() && taken.add(match.get())));
      }
    }
    claims.sort(Comparator.comparingDouble(Claim::score).reversed());
    List<Double> precisions = new ArrayList<>();
    for (int rank = 0; rank < claims.size(); rank++) {
      if (claims.get(rank).isRight()) {
        precisions.add((precisions.size() + 1.0) / (rank + 1));
      }
    }
    for (int i = precisions.size() - 2; i >= 0; i--) {
      precisions.set(i, Math.max(precisions.get(i), precisions.get(i + 1)));
    }
    return new PrecisionCurve(things, List.copyOf(precisions));
  }

  /** Returns the area under the whole envelope. */
  public double averagePrecision() {
    return precisions.stream().mapToDouble(Double::doubleValue).sum() / things;
  }

  private static List<Detection> named(String label, List<Detection> detections) {
    return detections.stream()
        .filter(each -> each.label().equals(label))
        .sorted(Comparator.comparingDouble(Detection::score).reversed())
        .toList();
  }
}
