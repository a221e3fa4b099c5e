package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Detectability;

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

  /** More views than this no longer sharpen the size. */
  private static final int ENOUGH_SIGHTINGS = 12;

  private final List<Instance> instances = new ArrayList<>();
  private List<ThingProfile> targets = List.of();

  /** Forgets all bumps, since things move between searches. */
  public void track(List<Target> tracked) {
    targets = tracked.stream().map(Target::profile).toList();
    instances.clear();
  }

  /** Adds the bumps of a frame that the detector did not name, and returns those that changed. */
  public List<Bump> add(Frame frame, List<Detection> named) {
    List<Bump> changed = new ArrayList<>();
    if (targets.stream()
        .anyMatch(kind -> Detectability.of(kind).lengthMetres() < Bumps.LARGEST_METRES)) {
      for (Detection bump : Bumps.in(frame)) {
        if (named.stream().noneMatch(detection -> detection.box().overlap(bump.box()) > SAME_BOX)) {
          Lifter.lift(frame, bump).flatMap(this::file).map(this::describe).ifPresent(changed::add);
        }
      }
    }
    return changed;
  }

  private Optional<Instance> file(Sighting sighting) {
    Point3 centre = sighting.extent().centre();
    Instance nearest = null;
    double least = 0.08 + 0.03 * sighting.rangeMetres();
    for (Instance instance : instances) {
      double metres = instance.extent().centre().distanceTo(centre);
      if (metres < least && Math.abs(instance.extent().maxZ() - sighting.extent().maxZ()) < 0.06) {
        least = metres;
        nearest = instance;
      }
    }
    if (nearest == null) {
      instances.add(new Instance(instances.size(), sighting));
      return Optional.of(instances.getLast());
    }
    if (nearest.hits() >= ENOUGH_SIGHTINGS) {
      return Optional.empty();
    }
    nearest.add(sighting);
    return Optional.of(nearest);
  }

  private Bump describe(Instance instance) {
    Measure measure = Measure.of(instance.sightings());
    // Noise, or the corner of some furniture, often makes a bump in one view only.
    double trust = instance.hits() / (instance.hits() + 2.0);
    Point3 centre = instance.extent().centre();
    return new Bump(
        instance.id(),
        new Point3(centre.x(), centre.y(), instance.extent().minZ()),
        targets.stream()
            .map(kind -> trust * measure.oddsFor(kind) * SizeCheck.fit(instance.sightings(), kind))
            .toList());
  }
}
