package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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

  /** More views than this no longer sharpen the size. */
  private static final int ENOUGH_SIGHTINGS = 12;

  /** A shape that is less likely a thing than this starts no bump. */
  private static final double LEAST_CHANCE = 0.08;

  /** The judge has seen only simulated depth, so it is never believed wholly. */
  private static final double MOST_LOG_ODDS = 4;

  /** The log odds that a bump is a thing, fitted to the tuning homes. */
  private static final double AT_FIRST = -0.9;

  private static final double PER_JUDGEMENT = 1.15;
  private static final double PER_LOG_OF_HITS = 0.8;
  private static final double PER_LOG_OF_MISSES = -0.3;

  /**
   * Sizes from afar are rough, so this share of the likeness asks only that they are not absurd.
   */
  private static final double ROUGH_SHARE = 0.25;

  private static final double SIZE_TRUST = 0.7;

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
    boolean flat = notesEveryShape || sizes.stream().anyMatch(Detectability::isFlat);
    boolean upright =
        notesEveryShape
            || sizes.stream().anyMatch(size -> size.lengthMetres() < Bumps.LARGEST_METRES);
    Set<Instance> seen = new LinkedHashSet<>();
    for (Sighting shape : SmallShapes.in(frame, named, flat, upright)) {
      file(shape).ifPresent(seen::add);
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

  private Optional<Instance> file(Sighting sighting) {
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
      if (sighting.detection().score() < LEAST_CHANCE) {
        return Optional.empty();
      }
      instances.add(new Instance(instances.size(), sighting));
      return Optional.of(instances.getLast());
    }
    if (nearest.hits() < ENOUGH_SIGHTINGS) {
      nearest.add(sighting);
    } else {
      nearest.recount(nearest.hits() + 1, nearest.misses());
    }
    return Optional.of(nearest);
  }

  private Bump describe(Instance instance) {
    Measure measure = Measure.of(instance.sightings());
    double trust = chanceOfThing(instance);
    Point3 centre = instance.extent().centre();
    return new Bump(
        instance.id(),
        new Point3(centre.x(), centre.y(), instance.extent().minZ()),
        targets.stream()
            .map(
                kind ->
                    trust
                        * tempered(
                            measure.oddsFor(kind) * SizeCheck.fit(instance.sightings(), kind)))
            .toList());
  }

  private static double chanceOfThing(Instance instance) {
    double judged =
        instance.sightings().stream()
            .mapToDouble(seen -> seen.detection().score())
            .map(
                chance ->
                    Math.clamp(Math.log(chance / (1 - chance)), -MOST_LOG_ODDS, MOST_LOG_ODDS))
            .average()
            .orElse(0);
    double logOdds =
        AT_FIRST
            + PER_JUDGEMENT * judged
            + PER_LOG_OF_HITS * Math.log(instance.hits())
            + PER_LOG_OF_MISSES * Math.log1p(instance.misses());
    return 1 / (1 + Math.exp(-logOdds));
  }

  private static double tempered(double sizeOdds) {
    return ROUGH_SHARE * Math.min(1, 10 * sizeOdds)
        + (1 - ROUGH_SHARE) * Math.pow(sizeOdds, SIZE_TRUST);
  }
}
