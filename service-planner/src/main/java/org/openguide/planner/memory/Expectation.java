package org.openguide.planner.memory;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.ColourNames;
import org.openguide.contracts.memory.Habit;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Recall;
import org.openguide.contracts.memory.Recollection;

/**
 * What memory makes of one target at one moment: the odds of each known thing, and where else it
 * tends to be. In a home that the robot does not remember it changes nothing.
 */
public final class Expectation {
  /** With fewer carriers than this in memory, the home is not known. */
  private static final int LEAST_CARRIERS = 3;

  /** Below what any find needs: a remembered thing must be seen again. */
  private static final double MOST_UNSEEN = 0.9;

  /**
   * One who asks for the blue cup has one. That raises a candidate's odds by the number of colours
   * over the usual number of cups.
   */
  private static final double ASKED_BY_COLOUR = 4;

  /** The odds of a thing that has turned up on a carrier known long before. */
  private static final double NEWCOMER = 3;

  /** The odds of a thing that was there while a better match lay elsewhere. */
  private static final double BYSTANDER = 0.1;

  /** The chance that a match is still in its place although a newer one has turned up since. */
  private static final double SUPERSEDED = 0.15;

  /** As how many visits the general chance of staying put counts against a thing's own record. */
  private static final double USUAL_VISITS = 1.5;

  private static final double MOST_WITHOUT_COLOUR = 0.7;
  private static final double NEGLIGIBLE = 1e-4;
  private static final Duration LONG_BEFORE = Duration.ofHours(1);

  private final MapView view;
  private final Recall recall;
  private final Target target;
  private final boolean isKnownHome;
  private final boolean usesHabits;
  private final Map<Integer, KnownThing> things = new HashMap<>();
  private final List<KnownThing> matches;
  private final List<Habit> habits;
  private final Map<Integer, Double> oddsFactors = new HashMap<>();

  /**
   * Consults the view's memory.
   *
   * @param usesMemory false to treat every home as unknown
   * @param usesHabits false to leave out where the thing was left before, and how often it stayed
   */
  Expectation(MapView view, Target target, boolean usesMemory, boolean usesHabits) {
    this.view = view;
    this.target = target;
    recall = view.recall();
    List<KnownThing> all = usesMemory ? recall.graph().things() : List.of();
    all.forEach(thing -> things.put(thing.id(), thing));
    List<KnownThing> named = all.stream().filter(thing -> thing.isNamed(target.phrase())).toList();
    matches =
        named.isEmpty()
            ? all.stream().filter(thing -> thing.chanceOf(target) >= Recollection.SURE).toList()
            : named;
    isKnownHome =
        usesMemory && (knowsHome(recall) || matches.stream().anyMatch(this::isFromBefore));
    Optional<String> colour = ColourNames.of(target);
    habits =
        recall.graph().habits().stream()
            .filter(habit -> usesHabits && target.profile().isCalled(habit.label()))
            .filter(habit -> colour.isEmpty() || colour.get().equals(habit.colour()))
            .toList();
    this.usesHabits = usesHabits;
  }

  static boolean knowsHome(Recall recall) {
    return recall.graph().carriers().stream()
            .filter(carrier -> carrier.firstSeen().isBefore(recall.began()))
            .count()
        >= LEAST_CARRIERS;
  }

  public boolean isKnownHome() {
    return isKnownHome;
  }

  /** Tells whether an object is known from before, and has not been seen in this search. */
  public boolean isOnlyRemembered(SeenObject object) {
    KnownThing thing = things.get(object.id());
    return isKnownHome && thing != null && !recall.isSeenInThisSearch(thing);
  }

  /**
   * Returns the chance that an object is the target, and is there.
   *
   * @param byLabel the map's chance that it is of the target's kind
   */
  public double chanceOf(SeenObject object, double byLabel) {
    KnownThing thing = things.get(object.id());
    if (!isKnownHome || thing == null) {
      return byLabel;
    }
    if (!recall.isSeenInThisSearch(thing)) {
      return remembered(thing);
    }
    return identity(thing, thing.givenLabel() == null ? byLabel : thing.chanceOf(target.profile()));
  }

  /** Tells whether a look from any side would settle an object: it lacks only that, or a colour. */
  public boolean awaitsAnyLook(SeenObject object) {
    KnownThing thing = things.get(object.id());
    return isKnownHome
        && thing != null
        && ((isOnlyRemembered(object) && matches.contains(thing)) || lacksColour(thing));
  }

  /** Returns the chance that the target is none of the things that are only remembered. */
  public double elsewhere() {
    double none = 1;
    for (KnownThing thing : matches) {
      none *=
          !isKnownHome || thing.isTold() || recall.isSeenInThisSearch(thing)
              ? 1
              : 1 - remembered(thing);
    }
    return Math.max(1 - MOST_UNSEEN, none);
  }

  /** Tells whether the target was once somewhere in the part of the home that is mapped. */
  public boolean wasAtHome() {
    return isKnownHome && (matches.stream().anyMatch(this::isFromBefore) || !habits.isEmpty());
  }

  /**
   * Returns, by place id, how likely each place is to hold the target, on the scale of the given
   * weights.
   *
   * @param commonsense by place id, the weights that the target would have in any home
   * @param area by place id, how much of a surface each stands for
   * @param layer the target's index among those that the map tracks
   */
  public double[] weigh(double[] commonsense, double[] area, int layer) {
    if (!isKnownHome) {
      return commonsense;
    }
    Haunts haunts = new Haunts(view, target.profile(), commonsense, area);
    List<KnownThing> before = matches.stream().filter(this::isFromBefore).toList();
    for (KnownThing thing : before) {
      if (thing.isTold()) {
        haunts.told(thing.position(), presence(thing));
      } else if (usesHabits && !thing.isGone()) {
        haunts.left(thing.position(), 1);
      }
    }
    habits.forEach(
        habit -> habit.haunts().forEach(haunt -> haunts.left(haunt.position(), haunt.weight())));
    double[] weights =
        haunts.weights(
            before.stream()
                .max(Comparator.comparing(KnownThing::lastSeen))
                .map(KnownThing::position)
                .orElse(null));
    for (Place place : view.places()) {
      weights[place.id()] *= place.isBump() ? 1 : recall.missedBefore(layer, place);
    }
    return weights;
  }

  private double remembered(KnownThing thing) {
    double identity = identity(thing, thing.chanceOf(target.profile()));
    return identity == 0 ? 0 : Math.min(MOST_UNSEEN, identity * presence(thing));
  }

  private double identity(KnownThing thing, double byLabel) {
    if ((byLabel < NEGLIGIBLE && !thing.isNamed(target.phrase()))
        || target.rulesOut(thing.extent(), thing.colour())) {
      return 0;
    }
    if (thing.isNamed(target.phrase())) {
      return 1;
    }
    double chance = byLabel * ColourNames.of(target).map(thing.look()::chanceOf).orElse(1.0);
    double factor = oddsFactors.computeIfAbsent(thing.id(), _ -> oddsFactor(thing));
    return Math.min(
        lacksColour(thing) ? MOST_WITHOUT_COLOUR : 1,
        factor * chance / (factor * chance + 1 - chance));
  }

  private boolean lacksColour(KnownThing thing) {
    return thing.look().colours().isEmpty() && ColourNames.of(target).isPresent();
  }

  /** Returns what a thing's history, and the request itself, add to what was seen of it. */
  private double oddsFactor(KnownThing thing) {
    boolean isOneOfAKind =
        ColourNames.of(target).isPresent()
            || matches.stream().anyMatch(match -> match.isNamed(target.phrase()));
    if (!isOneOfAKind) {
      return isNewcomer(thing) ? Math.sqrt(NEWCOMER) : 1;
    }
    double own = thing.chanceOf(target);
    for (KnownThing match : matches) {
      boolean wasThereToo =
          thing
              .firstSeen()
              .isBefore(
                  match
                      .lastSeen()
                      .plus(
                          isFromBefore(thing) && !isNewcomer(thing) ? LONG_BEFORE : Duration.ZERO));
      if (match.id() != thing.id()
          && isFromBefore(match)
          && wasThereToo
          && (match.isNamed(target.phrase()) || match.chanceOf(target) > own)) {
        return ASKED_BY_COLOUR * BYSTANDER;
      }
    }
    return ASKED_BY_COLOUR * (isNewcomer(thing) ? NEWCOMER * sizeOdds(thing) : 1);
  }

  /** Returns how well a thing's height agrees with the target's as it was last seen. */
  private double sizeOdds(KnownThing thing) {
    return matches.stream()
        .filter(
            match ->
                match.id() != thing.id()
                    && !match.isTold()
                    && match.lastSeen().isBefore(thing.firstSeen()))
        .mapToDouble(
            match ->
                Math.log((thing.extent().height() + 0.03) / (match.extent().height() + 0.03))
                    / 0.25)
        .map(off -> 0.5 + 1.3 * Math.exp(-off * off / 2))
        .max()
        .orElse(1);
  }

  private boolean isNewcomer(KnownThing thing) {
    Point3 at = thing.position();
    Instant earlier = thing.firstSeen().minus(LONG_BEFORE);
    return thing.cameFrom() != null
        || (thing.role() == KnownThing.Role.PORTABLE
            && recall.graph().things().stream()
                .anyMatch(
                    other ->
                        other.firstSeen().isBefore(earlier)
                            && other.extent().covers(at.x(), at.y(), 0.6)));
  }

  private double presence(KnownThing thing) {
    double stayed = thing.chanceOfStaying(recall.now());
    for (Habit habit : habits) {
      if (Objects.equals(habit.colour(), thing.colour())
          && thing.lastSeen().plus(LONG_BEFORE).isBefore(recall.now())) {
        stayed =
            (USUAL_VISITS * stayed + habit.kept()) / (USUAL_VISITS + habit.kept() + habit.left());
      }
    }
    if (ColourNames.of(target).isPresent()
        && matches.stream()
            .anyMatch(match -> match.firstSeen().isAfter(thing.lastSeen().plus(LONG_BEFORE)))) {
      stayed *= SUPERSEDED;
    }
    return thing.presence(stayed);
  }

  private boolean isFromBefore(KnownThing thing) {
    return thing.isTold() || thing.firstSeen().isBefore(recall.began());
  }
}
