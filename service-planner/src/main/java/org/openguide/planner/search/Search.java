package org.openguide.planner.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.robot.Body;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.robot.Step;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.TargetResult;
import org.openguide.contracts.search.Whereabouts;
import org.openguide.planner.memory.Tour;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.route.RoutePlanner;
import org.openguide.planner.route.Terrain;
import org.openguide.planner.search.Approach.Claim;
import org.openguide.planner.speech.Answers;
import org.openguide.planner.speech.Colours;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Situation;
import org.openguide.planner.strategy.Sought;
import org.openguide.planner.strategy.Strategy;

/**
 * Runs one search to its end. Each call reads the newest map and says what to do; calls may come at
 * any rate. The map must track the request's targets, in order. Not thread-safe.
 */
public final class Search {
  /** A follower must come at least this close to a route's end and its final heading. */
  public static final double ARRIVED_METRES = 0.17;

  public static final double FACING_RADIANS = Math.toRadians(16);

  /** Ends a search that no strategy would end, after about half an hour of driving. */
  private static final int MAX_LOOKS = 1200;

  /** A tour is made once, with nobody waiting, and a large home needs this many. */
  private static final int MAX_TOUR_LOOKS = 1900;

  /** How long to look for another instance after seeing one that is out of reach. */
  private static final int LOOKS_FOR_A_NEARER_ONE = 350;

  private static final int MAX_FAILED_GOALS_IN_A_ROW = 25;
  private static final double NOT_STUCK_METRES = 2;
  private static final double ROUGHLY_METRES = 0.35;
  private static final int FULL_TURN_STOPS = 11;

  private final Request request;
  private final Footprint footprint;
  private final Strategy strategy;
  private final int maxLooks;
  private final List<Sought> sought = new ArrayList<>();
  private final List<TargetResult> passedOver = new ArrayList<>();
  private final SetAside setAside = new SetAside(0.3, 40);

  /** A gap that the robot cannot pass closes all that lies behind it, and seldom opens. */
  private final SetAside behindGaps = new SetAside(2.5, 150);

  private final Approach approach = new Approach();
  private final Wavering wavering = new Wavering();
  private final Set<Integer> claimed = new HashSet<>();
  private final Deque<Double> openingHeadings = new ArrayDeque<>();
  private @Nullable Situation now;
  private @Nullable Goal strategyGoal;
  private @Nullable Goal driving;
  private @Nullable Point2 failedAt;
  private int firstLook = -1;
  private int unclaimedSinceLook;
  private int deadlineLook;
  private int failedGoals;

  /**
   * Prepares a search.
   *
   * @throws BadInputException if there is no such strategy
   */
  public Search(Request request, Commonsense commonsense, String strategyName, long seed) {
    this(request, commonsense, strategyName, seed, Footprint.ROBOT);
  }

  /** Prepares a search whose routes leave room for another body than the robot alone. */
  public Search(
      Request request,
      Commonsense commonsense,
      String strategyName,
      long seed,
      Footprint footprint) {
    this.footprint = footprint;
    this.request = request;
    maxLooks = strategyName.equals(Tour.NAME) ? MAX_TOUR_LOOKS : MAX_LOOKS;
    strategy = Strategies.create(strategyName, commonsense, seed);
    request.targets().forEach(target -> sought.add(new Sought(sought.size(), target)));
  }

  public Decision next(MapView view) {
    Situation situation =
        new Situation(view, due(), footprint, point -> isSetAside(point, view.looks()));
    now = situation;
    if (firstLook < 0) {
      firstLook = view.looks();
      for (int stop = 1; stop <= FULL_TURN_STOPS && strategy.opensWithFullTurn(); stop++) {
        openingHeadings.add(view.robot().yawRadians() + stop * Step.TURN_RADIANS);
      }
    }
    while (!sought.isEmpty() && failedGoals < MAX_FAILED_GOALS_IN_A_ROW) {
      int looks = view.looks() - firstLook;
      List<Claim> claims = claims(situation);
      if (claims.isEmpty()) {
        unclaimedSinceLook = looks;
      }
      if (looks >= maxLooks || looks - unclaimedSinceLook > LOOKS_FOR_A_NEARER_ONE) {
        approach.settleForNearest();
      }
      Optional<Claim> inReach = approach.inReach(claims, situation);
      if (inReach.isPresent()) {
        unclaimedSinceLook = looks;
        return announce(inReach.get(), view);
      }
      Optional<Goal> goal = approach.goal(claims, situation);
      if (goal.isPresent()) {
        strategyGoal = null;
        openingHeadings.clear();
      } else if (looks < maxLooks) {
        goal = lookingGoal(situation);
        // Choosing may have settled a doubt.
        if (claims(situation).size() > claims.size()) {
          continue;
        }
      }
      if (goal.isEmpty()) {
        if (!claims.isEmpty() && approach.settleForNearest()) {
          continue;
        }
        if (due().size() < sought.size()) {
          passedOver.add(missing(sought.removeFirst(), situation));
          dropGoal();
          approach.insistOnReach();
          return next(view);
        }
        break;
      }
      Optional<Route> route = routeTo(goal.get(), situation);
      if (route.isPresent()) {
        return new Decision.Drive(route.get(), goal.get().firstStep());
      }
    }
    List<TargetResult> missing = new ArrayList<>(passedOver);
    sought.forEach(one -> missing.add(missing(one, situation)));
    return new Decision.Finished(List.copyOf(missing));
  }

  /** Returns the targets that may be found now: all that are left, or the next in a given order. */
  private List<Sought> due() {
    return request.ordered() && !request.anyOf()
        ? sought.subList(0, Math.min(1, sought.size()))
        : sought;
  }

  /**
   * Hears that the last route cannot be followed. Its goal is set aside, to be tried again later.
   */
  public void blocked() {
    if (driving != null && now != null) {
      setAside.add(driving.position(), now.view().looks());
      if (now.terrain().needsSqueeze(driving.position())) {
        behindGaps.add(driving.position(), now.view().looks());
      }
      if (failedAt == null || failedAt.distanceTo(now.position()) > NOT_STUCK_METRES) {
        failedAt = now.position();
        failedGoals = 0;
      }
    }
    failedGoals++;
    dropGoal();
  }

  private boolean isSetAside(Point2 point, int looks) {
    return setAside.contains(point, looks)
        || (behindGaps.contains(point, looks) && terrain().needsSqueeze(point));
  }

  /** Returns where the targets that are left are believed to be. */
  public List<Whereabouts> belief() {
    return strategy.belief();
  }

  /** Returns the terrain on which the last route was planned. */
  public Terrain terrain() {
    return Objects.requireNonNull(now).terrain();
  }

  private List<Claim> claims(Situation situation) {
    List<Claim> claims = new ArrayList<>();
    for (SeenObject object : situation.view().objects()) {
      for (Sought one : due()) {
        if (!claimed.contains(object.id())
            && !one.target().rulesOut(object.extent(), object.colour())
            && (Colours.mayBe(object, one.target()) || strategy.weighsColour(one, situation))
            && strategy.accepts(object, one, situation)) {
          claims.add(new Claim(one, object));
        }
      }
    }
    return wavering.steady(claims, situation.view().looks());
  }

  private Decision announce(Claim claim, MapView view) {
    Point2 centre = claim.object().position().onFloor();
    if (Math.abs(view.robot().turnTowards(centre)) > Step.TURN_RADIANS) {
      // The turn may show the claim wrong, and a step planned before it would then go astray.
      strategyGoal = null;
      return new Decision.Drive(Route.turnTo(view.robot().position().bearingTo(centre)));
    }
    claimed.add(claim.object().id());
    sought.removeIf(one -> request.anyOf() || one.layer() == claim.sought().layer());
    failedGoals = 0;
    dropGoal();
    approach.insistOnReach();
    Target target = claim.sought().target();
    Pose2 person = view.robot().advanced(-Body.PERSON_BEHIND_METRES);
    String words = Answers.found(target, claim.object(), person, view.objects(), Preferences.USUAL);
    boolean inReach =
        Reach.isWithin(Reach.LIMIT_METRES, view.robot().position(), claim.object(), view);
    TargetResult result =
        new TargetResult(
            target.label(),
            true,
            claim.object().position(),
            inReach ? words : words + " " + Answers.NO_CLOSER);
    return new Decision.Found(target, claim.object(), result, inReach);
  }

  private Optional<Goal> lookingGoal(Situation situation) {
    if (!openingHeadings.isEmpty()) {
      Point2 here = situation.position();
      return Optional.of(new Goal(here, openingHeadings.getFirst(), here, Goal.Purpose.EXPLORE));
    }
    if (strategyGoal == null
        || !((strategyGoal.firstStep() == null && isAt(strategyGoal, situation))
            || strategy.keeps(strategyGoal, situation))) {
      strategyGoal = strategy.choose(situation).orElse(null);
    }
    return Optional.ofNullable(strategyGoal);
  }

  /** Returns nothing if the goal is now over, whether reached or failed. */
  private Optional<Route> routeTo(Goal goal, Situation situation) {
    MapView view = situation.view();
    boolean isNew = driving == null || !driving.position().equals(goal.position());
    driving = goal;
    if (goal.purpose() != Goal.Purpose.APPROACH && isAt(goal, situation)) {
      if (Angles.between(view.robot().yawRadians(), goal.faceRadians()) > FACING_RADIANS) {
        return Optional.of(Route.turnTo(goal.faceRadians()));
      }
      if (openingHeadings.pollFirst() == null && strategyGoal != null) {
        strategy.reached(goal, situation);
      }
      failedGoals = 0;
      dropGoal();
      return Optional.empty();
    }
    Optional<Route> route =
        RoutePlanner.plan(situation.terrain(), goal.position())
            .map(way -> new Route(way, goal.faceRadians()));
    if (route.isPresent() && isNew) {
      deadlineLook =
          view.looks() + 30 + (int) (3 * route.get().lengthMetres() / Step.FORWARD_METRES);
    }
    if (route.isEmpty() || view.looks() > deadlineLook) {
      blocked();
      return Optional.empty();
    }
    return route;
  }

  private static boolean isAt(Goal goal, Situation situation) {
    // Looking into unseen space needs no exact spot.
    return goal.position().distanceTo(situation.position())
        <= (goal.purpose() == Goal.Purpose.EXPLORE && goal.firstStep() == null
            ? ROUGHLY_METRES
            : ARRIVED_METRES);
  }

  private void dropGoal() {
    approach.drop();
    strategyGoal = null;
    driving = null;
  }

  private TargetResult missing(Sought one, Situation situation) {
    Target target = one.target();
    MapView view = situation.view();
    Optional<SeenObject> likeliest =
        view.objects().stream()
            .filter(object -> !claimed.contains(object.id()) && Colours.mayBe(object, target))
            .filter(
                object ->
                    one.evidenceIn(object).fits() && one.evidenceIn(object).probability() > 0.5)
            .max(Comparator.comparingDouble(object -> one.evidenceIn(object).probability()));
    if (likeliest.isEmpty()) {
      return new TargetResult(
          target.label(),
          false,
          null,
          Answers.notFound(target, view, failedGoals >= MAX_FAILED_GOALS_IN_A_ROW));
    }
    SeenObject object = likeliest.get();
    String words =
        strategy.accepts(object, one, situation)
            ? Answers.outOfReach(target, object, view)
            : Answers.unconfirmed(target, object, view);
    return new TargetResult(target.label(), false, object.position(), words);
  }
}
