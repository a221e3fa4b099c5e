package org.openguide.mapping.objects;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;

/**
 * One instance, as its sightings. The names of the components are part of the stored format, so add
 * to them only what may be null.
 *
 * @param hits the views that detected it, of which only the most telling are kept
 * @param misses the views that should have detected it and did not
 */
public record SavedObject(int id, int hits, int misses, List<View> views) {
  /** A home has a few hundred. The rest are mistakes that were seen once. */
  public static final int MOST_OBJECTS = 1500;

  public static final int MOST_VIEWS = 40;

  /** Of all objects together. Past it, each keeps only its latest. */
  private static final int MOST_VIEWS_IN_ALL = 15_000;

  private static final int MOST_SURFACE_POINTS = 30;
  private static final double GONE_BELOW = 0.2;

  /** One sighting. */
  public record View(
      String label,
      double score,
      @Nullable String colour,
      PixelBox box,
      Point2 camera,
      double rangeMetres,
      Extent extent,
      List<Point2> outline,
      double widthMetres,
      double highestMetres,
      double lowestMetres,
      List<String> cut,
      List<String> hidden,
      boolean flush,
      List<Point3> surface,
      @Nullable Double supportMetres) {

    private static View of(Sighting seen) {
      return new View(
          seen.label(),
          seen.detection().score(),
          seen.detection().colour(),
          seen.detection().box(),
          seen.camera(),
          seen.rangeMetres(),
          seen.extent(),
          seen.outline(),
          seen.widthMetres(),
          seen.highestMetres(),
          seen.lowestMetres(),
          names(seen.cut()),
          names(seen.hidden()),
          seen.isFlush(),
          thinned(seen.surface()),
          Double.isNaN(seen.supportMetres()) ? null : seen.supportMetres());
    }

    private Sighting sighting() {
      return new Sighting(
          new Detection(label, score, box, colour),
          camera,
          rangeMetres,
          extent,
          outline,
          widthMetres,
          highestMetres,
          lowestMetres,
          sides(cut),
          sides(hidden),
          flush,
          new PackedPoints(surface),
          supportMetres == null ? Double.NaN : supportMetres);
    }

    private static List<Point3> thinned(List<Point3> points) {
      int kept = Math.min(points.size(), MOST_SURFACE_POINTS);
      return IntStream.range(0, kept).mapToObj(i -> points.get(i * points.size() / kept)).toList();
    }

    private static List<String> names(Set<Sighting.Side> sides) {
      return sides.stream().sorted().map(Enum::name).toList();
    }

    private static Set<Sighting.Side> sides(List<String> names) {
      Set<Sighting.Side> sides = EnumSet.allOf(Sighting.Side.class);
      sides.removeIf(side -> !names.contains(side.name()));
      return sides;
    }
  }

  /** Leaves out what has gone, and past the limit what was seen least and longest ago. */
  static List<SavedObject> of(List<Instance> instances) {
    int each = viewsForEach(instances);
    return instances.stream()
        .filter(instance -> instance.stillThere() >= GONE_BELOW)
        .sorted(Comparator.comparingInt(Instance::hits).thenComparingInt(Instance::id).reversed())
        .limit(MOST_OBJECTS)
        .sorted(Comparator.comparingInt(Instance::id))
        .map(
            instance ->
                new SavedObject(
                    instance.id(),
                    instance.hits(),
                    instance.misses(),
                    instance.sightings().stream()
                        .skip(Math.max(0, instance.sightings().size() - each))
                        .map(View::of)
                        .toList()))
        .toList();
  }

  private static int viewsForEach(List<Instance> instances) {
    IntPredicate fits =
        each ->
            instances.stream().mapToInt(it -> Math.min(each, it.sightings().size())).sum()
                <= MOST_VIEWS_IN_ALL;
    int least = MOST_VIEWS_IN_ALL / MOST_OBJECTS;
    return IntStream.iterate(MOST_VIEWS, each -> each > least, each -> each - 1)
        .filter(fits)
        .findFirst()
        .orElse(least);
  }

  /** Returns it as a thing that someone may since have moved. */
  Instance restored() {
    var instance = new Instance(id, views.getFirst().sighting());
    views.stream().skip(1).map(View::sighting).forEach(instance::add);
    instance.recount(hits, misses);
    instance.age();
    return instance;
  }
}
