package org.openguide.planner.memory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.memory.KnownThing;

/**
 * Where a thing gets put down, as a mixture over the places. Commonsense counts as a few stays, so
 * a household's own habits outweigh it as they are seen again and again.
 */
final class Haunts {
  /** As how many stays all that is not a habit counts. */
  private static final double PRIOR_STAYS = 2;

  /** A place used once may never be again, so this much of each one's weight goes to new ones. */
  private static final double DISCOUNT = 0.7;

  /** OpenIN's observation: a thing that was moved is often still in the same room. */
  private static final double SAME_ROOM = 0.4;

  /** The share of the carriers that are known, against that of every surface that was seen. */
  private static final double KNOWN_CARRIERS = 0.8;

  /**
   * The power to which commonsense counts for one's own thing: people ask for help when it is not
   * where anyone would expect it.
   */
  private static final double MISLAID = 0.3;

  /** Where this gets put down stands for where anything may. It is seldom on a toilet. */
  private static final String CARRIED_ABOUT = "cell phone";

  /** A kind of carrier with this share of such a thing's stays is as good as any. */
  private static final double AMPLE_SHARE = 0.06;

  private static final double UNSUITED = 0.08;

  /** Things gather, so each that a carrier holds speaks for one more. */
  private static final double GAIN_PER_LOAD = 0.3;

  private static final int MOST_LOAD = 6;

  private static final double AROUND_METRES = 0.6;
  private static final double RIM_METRES = 0.2;
  private static final double SAME_LEVEL_METRES = 0.05;

  private final MapView view;
  private final ThingProfile kind;
  private final Map<String, Double> usualCarriers;
  private final double[] commonsense;
  private final double[] area;
  private final List<KnownThing> carriers;
  private final List<Place> raised;
  private final Map<Extent, Double> stays = new LinkedHashMap<>();
  private final Map<Extent, Double> told = new LinkedHashMap<>();
  private final double total;

  Haunts(MapView view, ThingProfile kind, Commonsense kinds, double[] commonsense, double[] area) {
    this.view = view;
    this.kind = kind;
    this.commonsense = commonsense;
    this.area = area;
    carriers = view.recall().graph().carriers();
    raised = view.places().stream().filter(place -> !place.isFloor()).toList();
    usualCarriers = Objects.requireNonNullElse(kinds.find(CARRIED_ABOUT), kind).carriers();
    total = mass(commonsense);
  }

  void left(Point3 at, double weight) {
    stays.merge(surfaceAt(at), weight, Double::sum);
  }

  void told(Point3 at, double chance) {
    told.merge(surfaceAt(at), chance, Math::max);
  }

  /**
   * Returns each place's weight. Together they weigh as much as they did by commonsense.
   *
   * @param isMislaid whether it is one particular thing, with no word on where it may be
   */
  double[] weights(@Nullable Point3 lastSeen, boolean isMislaid) {
    boolean isPortable = !kind.isCarrier() && kind.elevation().max() >= 0.4;
    double[] weights = commonsense.clone();
    if (isPortable) {
      mix(weights, byCarriers(isMislaid ? MISLAID : 1), KNOWN_CARRIERS);
    }
    Room room = lastSeen == null ? null : view.rooms().at(lastSeen.onFloor());
    if (room != null) {
      double[] inRoom = new double[weights.length];
      for (Place place : view.places()) {
        inRoom[place.id()] =
            room.equals(view.rooms().at(place.position().onFloor())) ? weights[place.id()] : 0;
      }
      mix(weights, inRoom, SAME_ROOM);
    }
    double counted =
        PRIOR_STAYS
            + stays.values().stream().mapToDouble(weight -> Math.min(weight, DISCOUNT)).sum();
    for (Map.Entry<Extent, Double> stay : stays.entrySet()) {
      double weight = Math.max(0, stay.getValue() - DISCOUNT);
      counted += weight;
      mix(weights, on(stay.getKey()), weight / counted);
    }
    told.forEach((surface, chance) -> mix(weights, on(surface), chance));
    return weights;
  }

  /**
   * Shares the weight among the carriers, each by how much people, and this household, use ones of
   * its kind. What has gone from one is a matter of habit, and does not count here.
   */
  private double[] byCarriers(double commonsensePower) {
    Map<Integer, Long> loads =
        view.recall().graph().believed().stream()
            .filter(thing -> thing.role() == KnownThing.Role.PORTABLE)
            .flatMap(thing -> Stream.ofNullable(thing.carrierId()))
            .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    Map<String, DoubleSummaryStatistics> used =
        carriers.stream()
            .collect(
                Collectors.groupingBy(
                    KnownThing::label,
                    Collectors.summarizingDouble(
                        carrier -> loads.containsKey(carrier.id()) ? 1 : 0)));
    double[] weights = new double[area.length];
    for (KnownThing carrier : carriers) {
      List<Place> top = wholeTop(carrier.extent());
      double size = top.stream().mapToDouble(place -> area[place.id()]).sum();
      double expected =
          top.stream().mapToDouble(place -> commonsense[place.id()]).average().orElse(0)
              * (1 + GAIN_PER_LOAD * Math.min(MOST_LOAD, loads.getOrDefault(carrier.id(), 0L)));
      DoubleSummaryStatistics use = Objects.requireNonNull(used.get(carrier.label()));
      double share =
          suitability(carrier)
              * (use.getSum() + 1)
              / (use.getCount() + 1)
              * Math.pow(expected + UNSUITED, commonsensePower)
              / (size + 2);
      top.forEach(place -> weights[place.id()] = Math.max(weights[place.id()], share));
    }
    List<Place> rest = raised.stream().filter(place -> weights[place.id()] == 0).toList();
    var unnamed = new UnnamedSurfaces(rest, view.recall().graph().believed(), area);
    for (Place place : rest) {
      UnnamedSurfaces.Surface surface = unnamed.around(place.position());
      weights[place.id()] =
          surface.chanceOfCarrier()
              * Math.pow(commonsense[place.id()] + UNSUITED, commonsensePower)
              / (surface.area() + 2);
    }
    return weights;
  }

  /** Goes by all that it may be, since a desk and a table are hard to tell apart. */
  private double suitability(KnownThing carrier) {
    double sum = UNSUITED;
    for (Map.Entry<String, Double> label : carrier.kinds().entrySet()) {
      double share =
          Math.max(
              usualCarriers.getOrDefault(label.getKey(), 0.0),
              kind.carriers().getOrDefault(label.getKey(), 0.0) / 2);
      sum += label.getValue() * Math.min(1, share / AMPLE_SHARE);
    }
    return sum;
  }

  private void mix(double[] weights, double[] other, double share) {
    double mass = mass(other);
    for (int id = 0; id < weights.length && mass > 0; id++) {
      weights[id] += share * (other[id] * total / mass - weights[id]);
    }
  }

  private double mass(double[] weights) {
    double sum = 0;
    for (int id = 0; id < weights.length; id++) {
      sum += weights[id] * area[id];
    }
    return sum;
  }

  private double[] on(Extent box) {
    double[] weights = new double[area.length];
    placesOn(box).forEach(place -> weights[place.id()] = 1);
    return weights;
  }

  /** A carrier's box often stops short of its far side, but its top goes on at the same level. */
  private List<Place> wholeTop(Extent box) {
    List<Place> top = placesOn(box);
    for (Place place : raised) {
      Point3 at = place.position();
      if (Math.abs(at.z() - box.maxZ()) < SAME_LEVEL_METRES
          && box.covers(at.x(), at.y(), AROUND_METRES)
          && !box.covers(at.x(), at.y(), RIM_METRES)) {
        top.add(place);
      }
    }
    return top;
  }

  private List<Place> placesOn(Extent box) {
    List<Place> on = new ArrayList<>();
    for (Place place : box.maxZ() < 0.2 ? view.places() : raised) {
      Point3 at = place.position();
      if (box.covers(at.x(), at.y(), RIM_METRES)
          && at.z() < box.maxZ() + 0.15
          && at.z() > box.minZ() - 0.05) {
        on.add(place);
      }
    }
    return on;
  }

  /** Returns the largest carrier under a point, or else the space round it. */
  private Extent surfaceAt(Point3 at) {
    return Stream.concat(carriers.stream().map(KnownThing::extent), stays.keySet().stream())
        .filter(
            box ->
                box.covers(at.x(), at.y(), 0.25)
                    && at.z() < box.maxZ() + 0.3
                    && at.z() > box.minZ())
        .max(Comparator.comparingDouble(Extent::breadth))
        .orElseGet(
            () ->
                new Extent(
                    at.x() - AROUND_METRES,
                    at.y() - AROUND_METRES,
                    at.z() - 0.25,
                    at.x() + AROUND_METRES,
                    at.y() + AROUND_METRES,
                    at.z()));
  }
}
