package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.mapping.depth.DepthCloud;

/** The sightings of one physical thing, whatever labels they carried. */
final class Instance {
  private static final int MAX_SIGHTINGS = 40;
  private static final int OUTLINE_SIGHTINGS = 10;

  /** Below what any find needs, so that a remembered thing must be seen again first. */
  private static final double UNMOVED = 0.9;

  private static final double MISSED_THOUGH_THERE = 0.6;

  private static final double COLOUR_AGREEMENT = 0.6;
  private static final double SMALL_METRES = 0.35;
  private static final double LEAST_APART_METRES = 0.07;

  private final int id;
  private final List<Sighting> sightings = new ArrayList<>();
  private Extent extent;
  private double sizeMetres;
  private double supportMetres;
  private Point2 middle;
  private int hits;
  private int misses;
  private double stillThere = 1;

  Instance(int id, Sighting first) {
    this.id = id;
    extent = first.extent();
    middle = extent.centre().onFloor();
    add(first);
  }

  int id() {
    return id;
  }

  List<Sighting> sightings() {
    return sightings;
  }

  Extent extent() {
    return extent;
  }

  double sizeMetres() {
    return sizeMetres;
  }

  /** Returns the height of the surface that it was seen to stand on, or NaN. */
  double supportMetres() {
    return supportMetres;
  }

  /** Returns the share of its views in which it lay flat in a wall. */
  double flushShare() {
    return sightings.stream().filter(Sighting::isFlush).count() / (double) sightings.size();
  }

  /** Returns the colour on which its views agree, if they do. */
  @Nullable String colour() {
    List<String> named =
        sightings.stream()
            .flatMap(sighting -> Stream.ofNullable(sighting.detection().colour()))
            .toList();
    return named.stream()
        .distinct()
        .filter(name -> Collections.frequency(named, name) >= COLOUR_AGREEMENT * named.size())
        .findFirst()
        .orElse(null);
  }

  int hits() {
    return hits;
  }

  /** Returns the number of views in which it should have been detected and was not. */
  int misses() {
    return misses;
  }

  /** Sets the counts of an instance that was restored from some of its sightings. */
  void recount(int allHits, int allMisses) {
    hits = allHits;
    misses = allMisses;
  }

  void missed() {
    misses++;
    if (stillThere < 1) {
      stillThere *= MISSED_THOUGH_THERE;
    }
  }

  /** Notes that time has passed, in which someone may have moved it. */
  void age() {
    stillThere = Math.min(stillThere, UNMOVED);
  }

  /** Returns the chance that it is where it was seen, which is 1 if it was seen in this search. */
  double stillThere() {
    return stillThere;
  }

  boolean wasCalled(String label) {
    return sightings.stream().anyMatch(sighting -> sighting.label().equals(label));
  }

  void add(Sighting sighting) {
    hits++;
    stillThere = 1;
    sightings.add(sighting);
    remeasure();
  }

  /**
   * Tells whether two instances in one place are one thing that is named differently from another
   * side: they are alike in size and height, and no view showed both.
   */
  boolean isOtherSideOf(Instance other) {
    double ratio = sizeMetres / other.sizeMetres;
    return ratio > 0.6
        && ratio < 1 / 0.6
        && Math.abs(extent.maxZ() - other.extent.maxZ())
            < 0.02 + 0.18 * Math.max(extent.height(), other.extent.height())
        && other.extent.centre().onFloor().distanceTo(extent.centre().onFloor())
            < 0.4 * Math.max(sizeMetres, other.sizeMetres)
        && !wasSeenWith(other);
  }

  /** Tells whether two small things of one name lie side by side, as two phones on a table may. */
  boolean isBeside(Instance other) {
    return isSmallAndOff(other.extent, 0)
        && (wasSeenWith(other) || isOfAnotherColour(other.colour()));
  }

  /** Tells whether a sighting is of a small thing's neighbour, by its colour and its place. */
  boolean isBeside(Sighting sighting) {
    return isSmallAndOff(sighting.extent(), DepthCloud.noiseMetres((float) sighting.rangeMetres()))
        && isOfAnotherColour(sighting.detection().colour());
  }

  private boolean isSmallAndOff(Extent other, double slackMetres) {
    return sizeMetres < SMALL_METRES
        && other.centre().onFloor().distanceTo(extent.centre().onFloor())
            > slackMetres + Math.max(LEAST_APART_METRES, 0.4 * sizeMetres);
  }

  private boolean isOfAnotherColour(@Nullable String colour) {
    String own = colour();
    return colour != null
        && own != null
        && !org.openguide.contracts.memory.ColourNames.areNeighbours(own, colour)
        && sightings.stream().noneMatch(seen -> colour.equals(seen.detection().colour()));
  }

  private boolean wasSeenWith(Instance other) {
    return sightings.stream()
        .anyMatch(
            own ->
                other.sightings.stream()
                    .anyMatch(theirs -> theirs.camera().distanceTo(own.camera()) < 0.05));
  }

  void absorb(Instance other) {
    hits += other.hits;
    misses = Math.min(misses, other.misses);
    sightings.addAll(other.sightings);
    remeasure();
  }

  /** Returns the direction from the thing to the camera of a sighting. */
  double bearingOf(Sighting sighting) {
    return middle.bearingTo(sighting.camera());
  }

  /** Returns surface points from the nearest views with a label, without strays. */
  List<Point2> outline(String label) {
    List<Sighting> named =
        sightings.stream()
            .filter(sighting -> sighting.label().equals(label))
            .sorted(Comparator.comparingDouble(Sighting::rangeMetres))
            .toList();
    List<Point2> points = named.stream().flatMap(sighting -> sighting.outline().stream()).toList();
    // One view may take something in front for the thing, but views from elsewhere will not agree.
    int[] support = new int[points.size()];
    for (Sighting sighting : named) {
      for (int i = 0; i < support.length; i++) {
        support[i] += sighting.extent().covers(points.get(i).x(), points.get(i).y(), 0.05) ? 1 : 0;
      }
    }
    int most = Arrays.stream(support).max().orElse(0);
    return IntStream.range(0, support.length)
        .filter(i -> support[i] >= 0.85 * most)
        .limit(3L * OUTLINE_SIGHTINGS)
        .mapToObj(points::get)
        .toList();
  }

  private void remeasure() {
    while (sightings.size() > MAX_SIGHTINGS) {
      sightings.remove(leastTelling());
    }
    // Each view shows a part, and a few stray, so take a high quantile and not the extreme.
    extent =
        new Extent(
            quantile(seen -> seen.extent().minX(), 0.25),
                quantile(seen -> seen.extent().minY(), 0.25),
            quantile(seen -> seen.extent().minZ(), 0.25),
                quantile(seen -> seen.extent().maxX(), 0.75),
            quantile(seen -> seen.extent().maxY(), 0.75),
                quantile(seen -> seen.extent().maxZ(), 0.75));
    sizeMetres = quantile(Sighting::sizeMetres, 0.7);
    double[] supports =
        sightings.stream()
            .mapToDouble(Sighting::supportMetres)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    // What hides a thing's foot can pass for its support, but nothing passes for a lower one.
    supportMetres = supports.length == 0 ? Double.NaN : supports[supports.length / 4];
    // Only the near side is seen. From there, a few steps would pass for a walk round the thing.
    Point2 seen = extent.centre().onFloor();
    Point2 viewers =
        new Point2(
            quantile(view -> view.camera().x(), 0.5), quantile(view -> view.camera().y(), 0.5));
    middle = seen.moved(viewers.bearingTo(seen), 0.2 * sizeMetres);
  }

  /** Of the two sightings that are most alike in label and direction, returns the farther. */
  private int leastTelling() {
    double[] bearings = sightings.stream().mapToDouble(this::bearingOf).toArray();
    int choice = 0;
    double closest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < bearings.length; i++) {
      for (int j = 0; j < i; j++) {
        double angle = Angles.between(bearings[i], bearings[j]);
        if (angle < closest && sightings.get(i).label().equals(sightings.get(j).label())) {
          closest = angle;
          choice = sightings.get(i).rangeMetres() > sightings.get(j).rangeMetres() ? i : j;
        }
      }
    }
    return choice;
  }

  private double quantile(ToDoubleFunction<Sighting> measure, double share) {
    return Measure.quantile(sightings, measure, share);
  }
}
