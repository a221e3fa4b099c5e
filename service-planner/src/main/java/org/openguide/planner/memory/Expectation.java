package org.openguide.planner.memory;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.ColourNames;
import org.openguide.contracts.memory.Habit;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Look;
import org.openguide.contracts.memory.Recall;
import org.openguide.contracts.memory.Recollection;

/**
 * What memory makes of one target at one moment: the odds of each known thing, and where else it
 * tends to be. In a home that the robot does not remember it changes nothing.
 */
public final class Expectation {
  /** Below what any find needs: a remembered thing must be seen again. */
  private static final double MOST_UNSEEN = 0.9;

  /**
   * One who asks for the blue cup has one. That raises a candidate's odds by the number of colours
   * over the usual number of cups.
   */
  private static final double ASKED_BY_COLOUR = 4;

  /**
   * The odds of a thing that has turned up on a carrier known long before. A day brings some
   * fifteen, against a hundred things in all.
   */
  private static final double NEWCOMER = 6.5;

  /** What depth adds to a newcomer's odds: its place was bare before, or it was filled already. */
  private static final double WAS_BARE = 1.4;

  private static final double WAS_FILLED = 0.35;

  /**
   * The same for a bump. Most are the corners of furniture, or things that have long been there.
   */
  private static final double NEW_BUMP = 4;

  private static final double OLD_BUMP = 0.3;

  /** A flat thing that is seen from afar gets placed up to this far off, and so listed twice. */
  private static final double TWICE_LISTED_METRES = 0.3;

  /** The odds of a thing that was there while a better match lay elsewhere. */
  private static final double BYSTANDER = 0.1;

  /** The chance that a match is still in its place although a newer one has turned up since. */
  private static final double SUPERSEDED = 0.15;

  /** As how many visits the general chance of staying put counts against a thing's own record. */
  private static final double USUAL_VISITS = 1.5;

  /** What is left for the rest of the home beside a candidate in sight, which may never settle. */
  private static final double LEAST_BESIDE_A_CANDIDATE = 0.3;

  /** Below this chance of being of the target's kind, a thing does not bear on the others. */
  private static final double LEAST_OF_THE_KIND = 0.05;

  private static final double MOST_WITHOUT_COLOUR = 0.7;
  private static final double SURE_COLOUR = 0.7;
  private static final double NEGLIGIBLE = 1e-4;
  private static final Duration LONG_BEFORE = Duration.ofHours(1);

  private final MapView view;
  private final Recall recall;
  private final Target target;
  private final boolean isKnownHome;
  private final boolean usesHabits;
  private final Map<Integer, KnownThing> things = new HashMap<>();
  private final List<KnownThing> matches;
  private final List<KnownThing> candidates;
  private final boolean isOneOfAKind;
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
    candidates =
        all.stream()
            .filter(thing -> thing.chanceOf(target.profile()) >= LEAST_OF_THE_KIND)
            .toList();
    matches =
        named.isEmpty()
            ? candidates.stream()
                .filter(thing -> thing.chanceOf(target) >= Recollection.SURE)
                .toList()
            : named;
    isKnownHome =
        usesMemory && (recall.knowsHome() || matches.stream().anyMatch(this::isFromBefore));
    Optional<String> colour = ColourNames.of(target);
    isOneOfAKind = isKnownHome && (colour.isPresent() || !named.isEmpty());
    habits =
        recall.graph().habits().stream()
            .filter(habit -> usesHabits && target.profile().isCalled(habit.label()))
            .filter(habit -> colour.isEmpty() || colour.get().equals(habit.colour()))
            .toList();
    this.usesHabits = usesHabits;
  }

  public boolean isKnownHome() {
    return isKnownHome;
  }

  /**
   * Tells whether one particular thing is meant, so that what speaks for one place speaks against
   * all others.
   */
  public boolean isOneOfAKind() {
    return isOneOfAKind;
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
    double remembered = thing.chanceOf(target.profile());
    if (!recall.isSeenInThisSearch(thing)) {
      // When it was seen, it was weighed only against what was sought then.
      return remembered(
          thing, thing.givenLabel() == null ? Math.max(byLabel, remembered) : remembered);
    }
    return identity(thing, thing.givenLabel() == null ? byLabel : remembered);
  }

  /** Tells whether a look from any side would settle an object: it lacks only that, or a colour. */
  public boolean awaitsAnyLook(SeenObject object) {
    KnownThing thing = things.get(object.id());
    return isKnownHome
        && thing != null
        && ((isOnlyRemembered(object) && matches.contains(thing)) || lacksColour(thing));
  }

  /**
   * Returns the directions from which an object's colour was named, if that is what is in doubt.
   */
  public List<Double> doubtedColourBearings(SeenObject object) {
    KnownThing thing = things.get(object.id());
    return isKnownHome
            && thing != null
            && ColourNames.of(target).map(thing.look()::chanceOf).orElse(1.0)
                < Math.min(SURE_COLOUR, thing.chanceOf(target.profile()))
        ? thing.look().colours().stream().map(Look.ColourView::bearingRadians).toList()
        : List.of();
  }

  /** Returns the chance that the target is none of the known things. */
  public double elsewhere() {
    if (!isKnownHome) {
      return 1;
    }
    double notRemembered = 1;
    double notInSight = 1;
    for (KnownThing thing : candidates) {
      if (recall.isSeenInThisSearch(thing)) {
        notInSight *= isOneOfAKind ? 1 - identity(thing) : 1;
      } else if (!thing.isTold() && (isOneOfAKind || matches.contains(thing))) {
        notRemembered *= 1 - remembered(thing);
      }
    }
    return Math.max(
        1 - MOST_UNSEEN, notRemembered * Math.max(LEAST_BESIDE_A_CANDIDATE, notInSight));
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
  public double[] weigh(double[] commonsense, double[] area, int layer, Commonsense kinds) {
    if (!isKnownHome) {
      return commonsense;
    }
    Haunts haunts = new Haunts(view, target.profile(), kinds, commonsense, area);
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
                .orElse(null),
            (isOneOfAKind || wasAtHome()) && target.room() == null && target.landmark() == null);
    // The earlier shapes are too coarse to have shown a flat thing.
    Map<Integer, Boolean> wasBare =
        Detectability.of(target.profile()).isFlat() ? Map.of() : recall.changes().bumps();
    for (Place place : view.places()) {
      weights[place.id()] *=
          recall.missedBefore(layer, place) * odds(wasBare.get(place.id()), NEW_BUMP, OLD_BUMP);
    }
    return weights;
  }

  private static double odds(@Nullable Boolean wasBare, double ifBare, double ifFilled) {
    return wasBare == null ? 1 : wasBare ? ifBare : ifFilled;
  }

  private double remembered(KnownThing thing) {
    return remembered(thing, thing.chanceOf(target.profile()));
  }

  private double remembered(KnownThing thing, double byLabel) {
    double identity = identity(thing, byLabel);
    return identity == 0 ? 0 : Math.min(MOST_UNSEEN, identity * presence(thing));
  }

  private double identity(KnownThing thing) {
    return identity(thing, thing.chanceOf(target.profile()));
  }

  private double identity(KnownThing thing, double byLabel) {
    if ((byLabel < NEGLIGIBLE && !thing.isNamed(target.phrase()))
        || target.rulesOut(thing.extent(), target.without().isEmpty() ? null : thing.colour())) {
      return 0;
    }
    if (thing.isNamed(target.phrase())) {
      return 1;
    }
    double chance = byLabel * ColourNames.of(target).map(thing.look()::chanceOf).orElse(1.0);
    double factor = oddsFactors.computeIfAbsent(thing.id(), _ -> oddsFactor(thing));
    double weighed = factor * chance / (factor * chance + 1 - chance);
    if (!lacksColour(thing)) {
      return weighed;
    }
    // It was seen only from afar, and may not be where it seemed. Closer looks in vain show that.
    return Math.min(MOST_WITHOUT_COLOUR, weighed)
        * (recall.isSeenInThisSearch(thing) ? thing.presence(MOST_UNSEEN) : 1);
  }

  private boolean lacksColour(KnownThing thing) {
    return thing.look().colours().isEmpty() && ColourNames.of(target).isPresent();
  }

  /** Returns what a thing's history, and the request itself, add to what was seen of it. */
  private double oddsFactor(KnownThing thing) {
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
      // A match that a later one replaced, and that is seen again, has been put back.
      boolean wasReplaced =
          own >= Recollection.SURE
              && !match.isNamed(target.phrase())
              && match.firstSeen().isAfter(thing.firstSeen().plus(LONG_BEFORE));
      if (match.id() != thing.id()
          && !wasReplaced
          && isFromBefore(match)
          && wasThereToo
          && (match.isNamed(target.phrase()) || match.chanceOf(target) > own)) {
        return ASKED_BY_COLOUR * BYSTANDER;
      }
    }
    double byDepth = odds(recall.changes().things().get(thing.id()), WAS_BARE, WAS_FILLED);
    return ASKED_BY_COLOUR * (isNewcomer(thing) ? NEWCOMER * sizeOdds(thing) * byDepth : 1);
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
            && candidates.stream()
                .noneMatch(
                    other ->
                        other.firstSeen().isBefore(earlier)
                            && other.label().equals(thing.label())
                            && other.chanceOf(target) < Recollection.SURE
                            && other.position().distanceTo(at) < TWICE_LISTED_METRES)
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
    for (KnownThing other : candidates) {
      if (isOneOfAKind && other.firstSeen().isAfter(thing.lastSeen().plus(LONG_BEFORE))) {
        stayed *= 1 - (1 - SUPERSEDED) * identity(other);
      }
    }
    return thing.presence(stayed);
  }

  private boolean isFromBefore(KnownThing thing) {
    return thing.isTold() || thing.firstSeen().isBefore(recall.began());
  }
}
