package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openguide.mapping.objects.BoxSamples.Sample;
import org.openguide.mapping.objects.Sighting.Side;

/**
 * Finds which depths inside a box belong to the detected thing. Background and things in front also
 * show just outside the box, so the thing is the run of depths that is common inside and rare
 * there.
 */
final class Foreground {
  private static final int ACROSS = BoxSamples.ACROSS;
  private static final double RING_WEIGHT = 0.85;
  private static final double COST_PER_SIZE_OF_DEPTH = 0.2;
  private static final double LEAST_STANDING_OUT = 0.15;
  private static final double SAME_SURFACE_METRES = 0.015;
  private static final double FLUSH_METRES = 0.08;

  private final BoxSamples samples;
  private final List<Sample> inside;

  /** Considers only some of the samples inside the box. */
  Foreground(BoxSamples samples, List<Sample> inside) {
    this.samples = samples;
    this.inside = inside;
  }

  /** Returns the thing's samples, nearest first. */
  List<Sample> thing() {
    boolean liesFlatOnFloor = inside.stream().filter(Sample::isFloor).count() > 0.9 * inside.size();
    List<Sample> apart =
        inside.stream().filter(sample -> !continuesOutside(sample, SAME_SURFACE_METRES)).toList();
    // A picture on a wall or a card on a table may not stand out at all, and then all depths count.
    boolean standsOut =
        apart.stream().filter(sample -> !sample.isFloor()).count()
            > LEAST_STANDING_OUT * inside.size();
    List<Sample> candidates = new ArrayList<>(standsOut ? apart : inside);
    candidates.addAll(samples.ring());
    if (!liesFlatOnFloor) {
      candidates.removeIf(Sample::isFloor);
    }
    candidates.sort(Comparator.comparingDouble(Sample::depth));
    return bestRun(candidates).stream().filter(sample -> sample.ring() == null).toList();
  }

  /** Tells whether most of the box lies in or very near a plane that goes on outside it. */
  boolean isOnPlane() {
    return inside.stream()
            .filter(
                sample ->
                    continuesOutside(
                        sample, Math.min(FLUSH_METRES, 0.15 * samples.widthMetres(sample.depth()))))
            .count()
        > 0.7 * inside.size();
  }

  /** Tells whether a sample lies on a wall that goes on above the box, or a plane that spans it. */
  private boolean continuesOutside(Sample sample, double toleranceMetres) {
    double slack = toleranceMetres + 3.5 * sample.noiseMetres();
    Sample above = samples.ring(Side.TOP, sample.column());
    if (above != null && above.world().onFloor().distanceTo(sample.world().onFloor()) < slack) {
      return true;
    }
    Sample left = samples.ring(Side.LEFT, sample.row());
    Sample right = samples.ring(Side.RIGHT, sample.row());
    if (left == null || right == null) {
      return false;
    }
    // Across a plane, inverse depth is linear in the image.
    double share = (sample.pixel().u() - left.pixel().u()) / (right.pixel().u() - left.pixel().u());
    return Math.abs(1 / ((1 - share) / left.depth() + share / right.depth()) - sample.depth())
        < slack;
  }

  /** Kadane's largest sum over the samples in order of depth, with a cost for depth. */
  private List<Sample> bestRun(List<Sample> sorted) {
    double sizePerDepth = Math.max(samples.widthMetres(1), samples.heightMetres(1));
    double best = 0;
    double sum = 0;
    int start = 0;
    List<Sample> run = List.of();
    int i = 0;
    while (i < sorted.size()) {
      double depth = sorted.get(i).depth();
      if (i > 0) {
        double size = sizePerDepth * depth + 4 * sorted.get(i).noiseMetres();
        sum -= COST_PER_SIZE_OF_DEPTH * (depth - sorted.get(i - 1).depth()) / size;
      }
      if (sum <= 0) {
        sum = 0;
        start = i;
      }
      for (; i < sorted.size() && sorted.get(i).depth() == depth; i++) {
        sum += weight(sorted.get(i));
      }
      if (sum > best) {
        best = sum;
        run = sorted.subList(start, i);
      }
    }
    return run;
  }

  /**
   * Sums to 1 inside. The thing is likelier in the middle, and on top, since furniture hides from
   * below.
   */
  private static double weight(Sample sample) {
    if (sample.ring() != null) {
      return -RING_WEIGHT / (4 * ACROSS);
    }
    double across = (sample.column() + 0.5) / ACROSS;
    double down = (sample.row() + 0.5) / ACROSS;
    return (1.5 - 2 * Math.abs(across - 0.5)) * (1.5 - down) / (ACROSS * ACROSS);
  }
}
