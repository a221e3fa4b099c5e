package org.openguide.inference.appearance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.network.Vectors;

/** Finds what a photo was taken of: the part near its middle that is unlike its edges. */
public final class Subject {
  private static final int PATCHES_A_SIDE = 16;

  /** A patch is like the edge as far as it is like this share of the edge's patches. */
  private static final int EDGE_PARTS = 8;

  /** How fast interest falls away from the middle, as a squared share of the side. */
  private static final double CENTRE_SPREAD = 0.08;

  /** From here the edges look like the middle, and so are of the thing too. */
  private static final double THING_AT_THE_EDGES = 0.5;

  /** A thing that fills this much was framed already, and what seems left over is its rim. */
  private static final double FRAMED_SHARE = 0.45;

  private Subject() {}

  /** Returns the whole photo if the thing fills it or nothing stands out. */
  public static PixelBox in(ColourImage photo, Dino dino) {
    Features features = dino.of(Dino.fitted(photo, PATCHES_A_SIDE));
    List<float[]> patches = features.patches();
    Set<Integer> inner = features.within(1, 1).boxed().collect(Collectors.toSet());
    int[] edge =
        IntStream.range(0, patches.size()).filter(patch -> !inner.contains(patch)).toArray();
    double[] novelty =
        patches.stream().mapToDouble(patch -> unlikeness(patch, edge, patches)).toArray();
    double usual = medianAt(edge, novelty);
    double[] interest = new double[novelty.length];
    Arrays.setAll(
        interest,
        patch -> Math.pow(Math.max(0, novelty[patch] - usual), 2) * centrality(patch, features));

    float[] thing = Vectors.mean(patches, interest);
    double[] likeness = patches.stream().mapToDouble(patch -> Vectors.dot(patch, thing)).toArray();
    double atEdges = medianAt(edge, likeness);
    double least = (atEdges + Arrays.stream(likeness).max().orElseThrow()) / 2;
    PixelBox box =
        IntStream.range(0, patches.size())
            .filter(patch -> likeness[patch] >= least)
            .mapToObj(seed -> features.regionAround(seed, patch -> likeness[patch] >= least))
            .max(
                Comparator.comparingDouble(
                    region -> region.stream().mapToDouble(patch -> interest[patch]).sum()))
            .map(region -> features.boxOf(region, photo))
            .orElseThrow();
    var whole = new PixelBox(0, 0, photo.width(), photo.height());
    return atEdges >= THING_AT_THE_EDGES || box.area() >= FRAMED_SHARE * whole.area() ? whole : box;
  }

  private static double unlikeness(float[] patch, int[] edge, List<float[]> patches) {
    return IntStream.of(edge)
        .mapToDouble(other -> 1 - Vectors.dot(patch, patches.get(other)))
        .sorted()
        .limit(Math.ceilDiv(edge.length, EDGE_PARTS))
        .average()
        .orElseThrow();
  }

  private static double centrality(int patch, Features features) {
    int row = patch / features.columns();
    double across = (patch % features.columns() + 0.5) / features.columns() - 0.5;
    double down = (row + 0.5) / features.rows() - 0.5;
    return Math.exp(-(across * across + down * down) / CENTRE_SPREAD);
  }

  private static double medianAt(int[] patches, double[] values) {
    return IntStream.of(patches)
        .mapToDouble(patch -> values[patch])
        .sorted()
        .toArray()[patches.length / 2];
  }
}
