package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.memory.Expectation;
import org.openguide.planner.memory.Expectations;
import org.openguide.planner.route.Spots;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;

/** Decides when an object is surely the target, and what a look at a doubtful one is worth. */
final class Verifier {
  /** What is enough at first and late in a search, while another side can still be seen. */
  private static final double SURE_EARLY = 0.99;

  private static final double SURE_LATE = 0.95;

  /** What is enough when none can. */
  private static final double SETTLE_EARLY = 0.965;

  private static final double SETTLE_LATE = 0.88;

  /** However little else is left to search, a find must be this likely by its own evidence. */
  private static final double LEAST = 0.85;

  private static final double LEAST_FOR_ONE_OF_A_KIND = 0.55;
  private static final double SURE_OF_TWO_VIEWS = 0.97;
  private static final int VIEWS_PAST_VETO = 5;

  private static final double LATE_LOOKS = 400;
  private static final double WORTH_CHECKING = 0.01;
  private static final double WORTH_CHECKING_UNLIKE = 0.04;
  private static final double PROMISING = 0.2;
  private static final double NEGLIGIBLE = 1e-4;

  /** In the tuning homes the map is too hopeful of other names, and too hard on the right one. */
  private static final double ODDS_OF_ANOTHER_NAME = 0.35;

  private static final double ODDS_OF_A_DOUBTED_NAME = 3;
  private static final double DOUBTED_BELOW = 0.15;

  /** Where any look would settle it, so many from close by that do not halve its odds. */
  private static final double LOOKS_IN_VAIN = 25;

  /** How many things of a sought kind a home is expected to hold where the camera can find them. */
  private static final double USUAL_COUNT = 1.7;

  /** How often people ask for what is not there, against how often it is not there by chance. */
  private static final double ASKED_THOUGH_ABSENT = 0.1;

  static final int SIDES = 24;
  private static final double NEW_SIDE_RADIANS = Math.toRadians(70);

  /** How much likelier one label from two sides is for a true thing than for a look-alike. */
  private static final double SECOND_SIDE_ODDS = 18;

  /**
   * The log odds that a closer look adds by measuring the thing better. They fade with each
   * sighting.
   */
  private static final double MEASURING = 1.5;

  /** An unlikely candidate needs several good looks, so one look is worth less than its odds. */
  private static final double SECOND_LOOK_SHARE = 0.55;

  /** A look that goes half the way to a verdict saves less than half the trouble. */
  private static final double ALL_OR_NOTHING = 1.6;

  private static final double LEAST_USEFUL_LOOK = 0.17;
  private static final int ENOUGH_CLOSE_LOOKS = 45;

  private final Expectations expectations;
  private final Setting setting;
  private final Set<Integer> exhausted = new HashSet<>();
  private final Map<Integer, Double> unsearchedByLayer = new HashMap<>();

  Verifier(Expectations expectations, Setting setting) {
    this.setting = setting;
    this.expectations = expectations;
  }

  boolean accepts(SeenObject object, Sought sought, MapView view) {
    Expectation memory = expectations.of(sought, view);
    int looks = expectations.looks(view);
    double confidence =
        memory.isOnlyRemembered(object)
            ? 0
            : memory.chanceOf(
                object,
                setting.revise(
                    confidence(object, sought.kind(), memory.isOneOfAKind()),
                    object,
                    sought.kind(),
                    view.rooms()));
    return object.sightings() >= (confidence > SURE_OF_TWO_VIEWS ? 2 : 3)
        && confidence > (memory.isOneOfAKind() ? LEAST_FOR_ONE_OF_A_KIND : LEAST)
        && givenTheRequest(confidence, sought, memory)
            >= enough(exhausted.contains(object.id()), looks);
  }

  /** Tells whether an object is reason enough to plan afresh. */
  boolean isPromising(SeenObject object, Sought sought, MapView view) {
    return probability(object, sought, view) >= PROMISING && !accepts(object, sought, view);
  }

  /** Returns a stake for each doubtful object, and notes those that no look can settle. */
  List<Stake> stakes(Situation now, List<Sought> sought, Belief belief, LetDowns letDowns) {
    List<Stake> stakes = new ArrayList<>();
    MapView view = now.view();
    for (int t = 0; t < sought.size(); t++) {
      Sought one = sought.get(t);
      unsearchedByLayer.put(one.layer(), belief.unsearched(t));
      for (SeenObject object : now.view().objects()) {
        Expectation memory = expectations.of(one, view);
        long key = Stake.key(Stake.Kind.CANDIDATE, object.id(), one);
        double probability = probability(object, one, view);
        if (probability > NEGLIGIBLE) {
          double odds = oddsByNames(object, one);
          if (memory.isOnlyRemembered(object)) {
            odds *= belief.oddsByDepth(object.extent(), t);
          }
          if (memory.awaitsAnyLook(object)) {
            odds /= 1 + Math.pow(letDowns.closeLooks(key) / LOOKS_IN_VAIN, 3);
          }
          probability = odds * probability / (odds * probability + 1 - probability);
        }
        // The less of the home is left to search, the more an unlikely candidate matters.
        double rivals = memory.isOneOfAKind() ? 1 : USUAL_COUNT;
        double share =
            memory.isOnlyRemembered(object) && !memory.isOneOfAKind()
                ? probability
                : probability / (probability + (1 - probability) * rivals * belief.unsearched(t));
        if (share >= WORTH_CHECKING
            && (probability >= WORTH_CHECKING_UNLIKE || isNamedAlike(object, one.kind()))
            && !accepts(object, one, view)) {
          Extent box = object.extent();
          Stake stake =
              new Stake(
                  key,
                  Stake.Kind.CANDIDATE,
                  object.id(),
                  new Point3(box.centre().x(), box.centre().y(), box.minZ()),
                  t,
                  share
                      * (one.evidenceIn(object).scores().isEmpty() ? SECOND_LOOK_SHARE : 1)
                      * (SECOND_LOOK_SHARE + (1 - SECOND_LOOK_SHARE) * probability),
                  new Detectability(
                      Math.max(0.8 * box.breadth(), Detectability.of(one.kind()).lengthMetres()),
                      Math.max(0.01, box.height())),
                  letDowns.apply(key, worth(object, one, view)));
          stakes.add(stake);
          if (probability > 0.7
              && (letDowns.closeLooks(key) > ENOUGH_CLOSE_LOOKS || !hasUsefulLook(stake, now))) {
            exhausted.add(object.id());
          }
        }
      }
    }
    return stakes;
  }

  /**
   * Two labels from all round are one thing only if they look alike. Else two things have merged.
   */
  static double confidence(SeenObject object, ThingProfile kind) {
    String name = object.nameFor(kind);
    return object
            .twinOf(name)
            .filter(twin -> !kind.lookAlikes().contains(twin) && !kind.isCalled(twin))
            .isPresent()
        ? Math.min(object.confidence(name), object.evidenceFor(name).probability())
        : object.confidence(name);
  }

  /**
   * The size check and the agreement of labels are weighed in the probability too. They veto it
   * unless many views leave no doubt, or colour and history speak for the thing as well.
   */
  static double confidence(SeenObject object, ThingProfile kind, boolean isOneOfAKind) {
    LabelEvidence own = object.evidenceFor(object.nameFor(kind));
    boolean isPastVeto =
        own.scores().size() >= VIEWS_PAST_VETO
            && (own.fits() ? isOneOfAKind : own.probability() > SURE_EARLY);
    return Math.max(confidence(object, kind), isPastVeto ? own.probability() : 0);
  }

  /** Corrects the odds by which a candidate draws a look, and by which it counts as exhausted. */
  private static double oddsByNames(SeenObject object, Sought sought) {
    LabelEvidence own = sought.evidenceIn(object);
    if (!own.scores().isEmpty()) {
      return own.probability() < DOUBTED_BELOW ? ODDS_OF_A_DOUBTED_NAME : 1;
    }
    return isNamedAlike(object, sought.kind()) ? 1 : ODDS_OF_ANOTHER_NAME;
  }

  /** A thing of quite another name is too seldom the target to be worth a trip. */
  private static boolean isNamedAlike(SeenObject object, ThingProfile kind) {
    return object.evidence().entrySet().stream()
        .anyMatch(
            label ->
                !label.getValue().scores().isEmpty()
                    && (kind.isCalled(label.getKey())
                        || kind.lookAlikes().contains(label.getKey())));
  }

  private double probability(SeenObject object, Sought sought, MapView view) {
    return expectations
        .of(sought, view)
        .chanceOf(
            object,
            setting.revise(
                sought.evidenceIn(object).probability(), object, sought.kind(), view.rooms()));
  }

  private static double enough(boolean isExhausted, int looks) {
    double late = Math.pow(Math.min(1, looks / LATE_LOOKS), 3);
    return isExhausted
        ? SETTLE_EARLY + (SETTLE_LATE - SETTLE_EARLY) * late
        : SURE_EARLY + (SURE_LATE - SURE_EARLY) * late;
  }

  /**
   * People mostly ask for what they have. Where little else is left, that speaks for a candidate.
   */
  private double givenTheRequest(double probability, Sought sought, Expectation memory) {
    double unsearched = unsearchedByLayer.getOrDefault(sought.layer(), 1.0);
    double noneElsewhere =
        memory.isOneOfAKind() ? Math.max(0, 1 - unsearched) : Math.exp(-USUAL_COUNT * unsearched);
    return probability
        / (probability + (1 - probability) * (1 - (1 - ASKED_THOUGH_ABSENT) * noneElsewhere));
  }

  /**
   * Returns for each side how much of the way to a verdict one more sighting from there would go.
   */
  private float[] worth(SeenObject object, Sought sought, MapView view) {
    int looks = expectations.looks(view);
    boolean anyLookTells = expectations.of(sought, view).awaitsAnyLook(object);
    List<Double> colourBearings = expectations.of(sought, view).doubtedColourBearings(object);
    LabelEvidence own = sought.evidenceIn(object);
    List<Double> bearings =
        object.evidence().values().stream()
            .flatMap(label -> label.bearingsRadians().stream())
            .toList();
    double probability =
        Math.min(
            0.9999,
            givenTheRequest(
                probability(object, sought, view), sought, expectations.of(sought, view)));
    double needed =
        Math.clamp(
            logOdds(enough(false, looks)) - logOdds(probability), 0.3, Math.log(SECOND_SIDE_ODDS));
    double spread = own.spreadRadians();
    float[] worth = new float[SIDES];
    for (int side = 0; side < SIDES; side++) {
      double bearing = (side + 0.5) * 2 * Math.PI / SIDES;
      double gap = gapRadians(bearings, bearing);
      double renamed =
          Math.max(
              own.scores().isEmpty() ? renaming(gap) : 0,
              renaming(gapRadians(colourBearings, bearing)));
      double widened =
          own.bearingsRadians().stream()
              .mapToDouble(old -> Angles.between(old, bearing))
              .max()
              .orElse(0);
      double evidence =
          Math.max(
                  spreadLogOdds(gap),
                  spreadLogOdds(Math.max(spread, widened)) - spreadLogOdds(spread))
              + (anyLookTells ? needed : MEASURING / (1 + object.sightings()));
      // The far side of a thing is often the far side of a wall that has not been seen yet.
      worth[side] =
          gap > 1.4 * NEW_SIDE_RADIANS
              ? 0
              : (float) Math.max(Math.pow(Math.min(1, evidence / needed), ALL_OR_NOTHING), renamed);
    }
    return worth;
  }

  /**
   * Returns what views this far apart add to a label. A mistake holds for a sector of unknown
   * start.
   */
  private static double spreadLogOdds(double radians) {
    double twoSectors = Math.min(1, radians / NEW_SIDE_RADIANS);
    return -Math.log(1 - twoSectors + twoSectors / SECOND_SIDE_ODDS);
  }

  private static double gapRadians(List<Double> bearings, double bearing) {
    return bearings.stream().mapToDouble(old -> Angles.between(old, bearing)).min().orElse(0);
  }

  /** Returns the chance that a view this far round is past a mistake, and gives the right name. */
  private static double renaming(double radians) {
    return 0.85 * Math.clamp((radians - 0.1) / NEW_SIDE_RADIANS, 0, 1);
  }

  private static double logOdds(double probability) {
    return Math.log(probability / (1 - probability));
  }

  private static boolean hasUsefulLook(Stake stake, Situation now) {
    Point2 centre = stake.position().onFloor();
    Spots spots = now.spots();
    for (int spot = 0; spot < spots.count(); spot++) {
      Point2 point = spots.point(spot);
      if (Math.abs(point.x() - centre.x()) < 3.5 && Math.abs(point.y() - centre.y()) < 3.5) {
        int side =
            Math.floorMod((int) Math.floor(centre.bearingTo(point) / (2 * Math.PI) * SIDES), SIDES);
        double chance =
            Sightlines.chance(
                stake.kind(),
                stake.size(),
                stake.position().z(),
                point.distanceTo(centre),
                now.view().camera());
        if (chance * stake.worth()[side] > LEAST_USEFUL_LOOK
            && !now.isSetAside(point)
            && Sightlines.isInSight(now.view(), point, stake)) {
          return true;
        }
      }
    }
    return false;
  }
}
