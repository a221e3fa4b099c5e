package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Detectability;
import org.openguide.mapping.depth.DepthCloud;

/** Merges the bumps of many frames, and weighs each one's size against the tracked targets. */
public final class BumpMap {
  /**
   * A small unnamed shape.
   *
   * @param foot the middle of its underside
   * @param likeness for each target, how much likelier its size is for that kind than for any other
   */
  public record Bump(int id, Point3 foot, List<Double> likeness) {}

  private static final double SAME_BOX = 0.4;

  /** The outline of a flat thing is only its far edge. */
  private static final double SAME_FLAT_BOX = 0.1;

  /** More views than this no longer sharpen the size. */
  private static final int ENOUGH_SIGHTINGS = 12;

  /** A real thing fails to show in about half its views, so a miss counts for less than a hit. */
  private static final double MISS_WEIGHT = 0.6;

  private final List<Instance> instances = new ArrayList<>();
  private List<ThingProfile> targets = List.of();
  private boolean notesEveryShape;

  /** Forgets all bumps, since things move between searches. */
  public void track(List<Target> tracked) {
    targets = tracked.stream().map(Target::profile).toList();
    instances.clear();
  }

  /** Weighs the bumps afresh for a search that follows on from the last, and returns them all. */
  public List<Bump> retrack(List<Target> tracked) {
    targets = tracked.stream().map(Target::profile).toList();
    return instances.stream().map(this::describe).toList();
  }

  /** From now on it notes the shapes that suit no target too, for the searches to come. */
  public void noteEveryShape() {
    notesEveryShape = true;
  }

  /** Adds the bumps of a frame that the detector did not name, and returns those that changed. */
  public List<Bump> add(Frame frame, List<Detection> named) {
    return sight(frame, named).stream().map(this::describe).toList();
  }

  /** Does the same, and doubts the bumps that do not show again from as near or nearer. */
  public List<Bump> add(DepthCloud cloud, List<Detection> named) {
    Set<Instance> changed = sight(cloud.frame(), named);
    for (Instance instance : instances) {
      if (!changed.contains(instance) && shouldHaveShown(instance, cloud)) {
        instance.missed();
        changed.add(instance);
      }
    }
    return changed.stream().map(this::describe).toList();
  }

  private Set<Instance> sight(Frame frame, List<Detection> named) {
    if (targets.isEmpty()) {
      return new LinkedHashSet<>();
    }
    List<Detectability> sizes = targets.stream().map(Detectability::of).toList();
    List<Sighting> shapes =
        new ArrayList<>(
            notesEveryShape || sizes.stream().anyMatch(Detectability::isFlat)
                ? Relief.in(frame)
                : List.of());
    if (notesEveryShape
        || sizes.stream().anyMatch(size -> size.lengthMetres() < Bumps.LARGEST_METRES)) {
      List<Detection> flat = shapes.stream().map(Sighting::detection).toList();
      for (Detection bump : Bumps.in(frame)) {
        if (!isAmong(bump, named, SAME_BOX) && !isAmong(bump, flat, SAME_FLAT_BOX)) {
          Lifter.lift(frame, bump).ifPresent(shapes::add);
        }
      }
    }
    Set<Instance> seen = new LinkedHashSet<>();
    for (Sighting shape : shapes) {
      if (!isAmong(shape.detection(), named, SAME_BOX)) {
        seen.add(file(shape.withoutSurface()));
      }
    }
    return seen;
  }

  private static boolean shouldHaveShown(Instance instance, DepthCloud cloud) {
    Point3 top = instance.extent().centre();
    if (!(cloud.seenBeyond(top.x(), top.y(), instance.extent().maxZ(), 0) > -0.12)) {
      return false;
    }
    Point3 camera = cloud.frame().cameraToWorld().translation();
    double range = camera.onFloor().distanceTo(top.onFloor());
    return instance.sightings().stream().anyMatch(seen -> range < seen.rangeMetres());
  }

  private static boolean isAmong(Detection shape, List<Detection> others, double overlap) {
    return others.stream().anyMatch(other -> other.box().overlap(shape.box()) > overlap);
  }

  private Instance file(Sighting sighting) {
    Point3 centre = sighting.extent().centre();
    Instance nearest = null;
    double least = 0.08 + 0.03 * sighting.rangeMetres();
    for (Instance instance : instances) {
      // Each view of a wide, low thing may show another part of it.
      double metres =
          instance.extent().centre().distanceTo(centre)
              - 0.25 * Math.max(0, instance.extent().breadth() + sighting.extent().breadth() - 0.4);
      if (metres < least && Math.abs(instance.extent().maxZ() - sighting.extent().maxZ()) < 0.06) {
        least = metres;
        nearest = instance;
      }
    }
    if (nearest == null) {
      instances.add(new Instance(instances.size(), sighting));
      return instances.getLast();
    }
    if (nearest.hits() < ENOUGH_SIGHTINGS) {
      nearest.add(sighting);
    } else {
      nearest.recount(nearest.hits() + 1, nearest.misses());
    }
    return nearest;
  }

  private Bump describe(Instance instance) {
    Measure measure = Measure.of(instance.sightings());
    // Noise, or the corner of some furniture, often makes a bump in one view only.
    double trust = instance.hits() / (instance.hits() + 1.5 + MISS_WEIGHT * instance.misses());
    Point3 centre = instance.extent().centre();
    return new Bump(
        instance.id(),
        new Point3(centre.x(), centre.y(), instance.extent().minZ()),
        targets.stream()
            .map(kind -> trust * measure.oddsFor(kind) * SizeCheck.fit(instance.sightings(), kind))
            .toList());
  }
}
