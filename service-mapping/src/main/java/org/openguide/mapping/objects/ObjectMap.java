package org.openguide.mapping.objects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.SeenObject;
import org.openguide.mapping.depth.DepthCloud;

/**
 * The things seen in a home. Sightings join an instance by place and size, whatever their label.
 */
public final class ObjectMap {
  public static final double MIN_SCORE = 0.5;

  /** A label that takes another back where the models offer no better one. It is never believed. */
  public static final String UNNAMED = "unknown thing";

  /** Above this overlap, two boxes in one frame are two names for one thing. */
  private static final double SAME_BOX = 0.7;

  private static final double SURELY_DETECTABLE = 0.7;

  /** Parts that detectors name as if they were things of their own, each with its whole. */
  private static final Map<String, String> WHOLES =
      Map.of("vase", "potted plant", "keyboard", "laptop", "tv", "laptop");

  private record Verdict(SeenObject object, @Nullable ThingProfile kind, boolean isBelieved) {}

  private final Commonsense commonsense;
  private final List<Instance> instances = new ArrayList<>();
  private final Map<Instance, Verdict> verdicts = new HashMap<>();
  private final Map<Integer, Detection> lastSeen = new HashMap<>();
  private Identity identity;
  private int nextId;

  public ObjectMap(Commonsense commonsense) {
    this.commonsense = commonsense;
    identity = new Identity(commonsense, List.of());
  }

  /** Has every instance weighed as each of these kinds too, whatever it was called. */
  public void track(List<Target> targets) {
    identity = new Identity(commonsense, targets.stream().map(Target::profile).toList());
    instances.forEach(Instance::age);
    verdicts.clear();
  }

  /**
   * Adds a frame's detections, which come best first.
   *
   * @param newViewpoint false if the camera stood here before, when only new things count
   */
  public void add(DepthCloud cloud, List<Detection> detections, boolean newViewpoint) {
    Map<Instance, PixelBox> seenNow = new LinkedHashMap<>();
    lastSeen.clear();
    List<Sighting> lifted = new ArrayList<>();
    for (Detection detection : detections) {
      if (detection.score() >= MIN_SCORE) {
        Lifter.lift(cloud.frame(), detection, identity.profile(detection.label()))
            .filter(sighting -> lifted.stream().noneMatch(sighting::repeats))
            .ifPresent(lifted::add);
      }
    }
    lifted.forEach(sighting -> file(sighting, seenNow, newViewpoint));
    mergeParts(seenNow.keySet());

    if (newViewpoint) {
      for (Instance instance : instances) {
        if (!seenNow.containsKey(instance) && isInPlainView(instance, cloud)) {
          instance.missed();
          verdicts.remove(instance);
        }
      }
    }
  }

  /** Returns every instance, believed or not. */
  public List<SeenObject> objects() {
    List<Carriers.Candidate> carriers = new ArrayList<>();
    for (Instance instance : instances) {
      Verdict verdict = verdict(instance);
      if (verdict.isBelieved && verdict.kind != null && verdict.kind.isCarrier()) {
        carriers.add(new Carriers.Candidate(verdict.object, instance, verdict.kind));
      }
    }
    List<SeenObject> objects = new ArrayList<>();
    List<SeenObject> wholes = wholes();
    for (Instance instance : instances) {
      Verdict verdict = verdict(instance);
      if (!isPartOf(verdict.object, wholes)) {
        objects.add(
            verdict.object.on(Carriers.of(verdict.object, instance, verdict.kind, carriers)));
      }
    }
    return Collections.unmodifiableList(objects);
  }

  private List<SeenObject> wholes() {
    return instances.stream()
        .map(this::verdict)
        .filter(verdict -> verdict.isBelieved && WHOLES.containsValue(verdict.object.label()))
        .map(Verdict::object)
        .toList();
  }

  private static boolean isPartOf(SeenObject part, List<SeenObject> wholes) {
    String whole = WHOLES.get(part.label());
    Extent own = part.extent().padded(0.02);
    return whole != null
        && wholes.stream()
            .filter(other -> other.label().equals(whole))
            .map(SeenObject::extent)
            .filter(other -> other.covers(own.minX(), own.minY(), own.breadth()))
            // A plant's leaves are measured, and its pot is often out of sight below them.
            .map(
                other ->
                    new Extent(
                        other.minX(),
                        other.minY(),
                        other.minZ() - other.height() / 2,
                        other.maxX(),
                        other.maxY(),
                        other.maxZ()))
            .anyMatch(other -> other.padded(0.04).sharedVolume(own) > 0.7 * own.volume());
  }

  /** Returns the same objects, without working out what it rests on. */
  public List<SeenObject> judged() {
    List<SeenObject> wholes = wholes();
    return instances.stream()
        .map(instance -> verdict(instance).object())
        .filter(object -> !isPartOf(object, wholes))
        .toList();
  }

  /** Returns, by id, the detection of each instance that the last frame showed. */
  public Map<Integer, Detection> lastSeen() {
    return Map.copyOf(lastSeen);
  }

  /** Drops an instance, so that whatever is seen at its place next starts afresh. */
  public void forget(int id) {
    instances.removeIf(instance -> instance.id() == id);
    verdicts.keySet().removeIf(instance -> instance.id() == id);
  }

  /** Returns the ids of the instances seen only once, the oldest first, with their misses since. */
  public Map<Integer, Integer> missesOfSeenOnce() {
    Map<Integer, Integer> misses = new LinkedHashMap<>();
    instances.stream()
        .filter(instance -> instance.hits() == 1)
        .forEach(instance -> misses.put(instance.id(), instance.misses()));
    return misses;
  }

  public List<SavedObject> save() {
    return SavedObject.of(instances);
  }

  public int nextId() {
    return nextId;
  }

  /** Fills a map that is still empty. */
  public void restore(List<SavedObject> saved, int savedNextId) {
    saved.forEach(object -> instances.add(object.restored()));
    nextId = savedNextId;
  }

  private Verdict verdict(Instance instance) {
    return verdicts.computeIfAbsent(
        instance,
        _ -> {
          SeenObject object = identity.judge(instance);
          return new Verdict(object, identity.profile(object.label()), object.isBelieved());
        });
  }

  private void file(Sighting sighting, Map<Instance, PixelBox> seenNow, boolean newViewpoint) {
    PixelBox box = sighting.detection().box();
    Instance match = null;
    double best = 0;
    for (Instance instance : instances) {
      double likeness = likeness(instance, sighting);
      if (likeness > best && seenNow.getOrDefault(instance, box).overlap(box) >= SAME_BOX) {
        best = likeness;
        match = instance;
      }
    }
    if (match == null) {
      match = new Instance(nextId++, sighting);
      instances.add(match);
    } else if (newViewpoint
        || match.sightings().stream()
            .allMatch(old -> old.camera().distanceTo(sighting.camera()) > 0.15)) {
      match.add(sighting);
      verdicts.remove(match);
    }
    seenNow.putIfAbsent(match, box);
    lastSeen.putIfAbsent(match.id(), sighting.detection());
  }

  /** Returns 0 if the sighting is of another thing, and more the better it matches. */
  private double likeness(Instance instance, Sighting sighting) {
    double pad =
        0.02
            + 0.012 * sighting.rangeMetres()
            + 0.1 * Math.min(instance.sizeMetres(), sighting.sizeMetres());
    Extent seen = sighting.extent();
    if (!instance
        .extent()
        .covers(
            (seen.minX() + seen.maxX()) / 2,
            (seen.minY() + seen.maxY()) / 2,
            sighting.sizeMetres() + 1)) {
      return 0;
    }
    Extent known = instance.extent().padded(pad);
    Extent now = seen.padded(pad);
    double shared = known.sharedVolume(now);
    if (shared == 0 || instance.isBeside(sighting)) {
      return 0;
    }
    double ofUnion = shared / (known.volume() + now.volume() - shared);
    if (instance.wasCalled(sighting.label())) {
      return couldBeOne(instance.extent(), seen, sighting.label()) ? 0.25 + ofUnion : 0;
    }
    double sizeRatio = sighting.sizeMetres() / instance.sizeMetres();
    boolean sameTop =
        !sighting.shows(Sighting.Side.TOP)
            || Math.abs(seen.maxZ() - instance.extent().maxZ())
                < pad + 0.1 * instance.extent().height();
    return ofUnion > 0.3 && sameTop && sizeRatio > 0.55 && sizeRatio < 1.8 ? ofUnion : 0;
  }

  private boolean couldBeOne(Extent first, Extent second, String label) {
    ThingProfile kind = identity.profile(label);
    double larger = Math.max(first.breadth(), second.breadth());
    return kind == null
        || first.union(second).breadth() <= Math.max(1.2 * kind.length().max(), 1.3 * larger + 0.1);
  }

  /** Joins instances that began as separate views of one thing and have since grown together. */
  private void mergeParts(Set<Instance> seenNow) {
    for (Instance instance : seenNow) {
      String label = verdict(instance).object().label();
      Extent own = instance.extent().padded(0.05);
      for (Iterator<Instance> others = instances.iterator(); others.hasNext(); ) {
        Instance other = others.next();
        Extent theirs = other.extent().padded(0.05);
        if (own.sharedVolume(theirs) > 0.4 * Math.min(own.volume(), theirs.volume())
            && !seenNow.contains(other)
            && (verdict(other).object().label().equals(label)
                ? couldBeOne(instance.extent(), other.extent(), label) && !instance.isBeside(other)
                : instance.isOtherSideOf(other))) {
          instance.absorb(other);
          others.remove();
          verdicts.remove(other);
          verdicts.remove(instance);
        }
      }
    }
  }

  private static boolean isInPlainView(Instance instance, DepthCloud cloud) {
    Extent box = instance.extent();
    Point3 centre = box.centre();
    double slack = -0.1 - box.breadth() / 2;
    if (!(cloud.seenBeyond(centre.x(), centre.y(), centre.z(), 2) > slack)) {
      return false;
    }
    Point3 camera = cloud.frame().cameraToWorld().translation();
    double range = camera.onFloor().distanceTo(centre.onFloor());
    return new Detectability(0.6 * box.breadth(), 0.8 * box.height())
                .chance(range, camera.z() - box.minZ())
            > SURELY_DETECTABLE
        && cloud.seenBeyond(box.minX(), box.minY(), box.maxZ(), 0) > 2 * slack
        && cloud.seenBeyond(box.maxX(), box.maxY(), box.maxZ(), 0) > 2 * slack;
  }
}
