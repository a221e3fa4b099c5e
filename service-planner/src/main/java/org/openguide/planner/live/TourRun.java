package org.openguide.planner.live;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.planner.guiding.Newcomers;
import org.openguide.planner.guiding.Pickup;
import org.openguide.planner.memory.Tour;
import org.openguide.planner.route.Footprint;
import org.openguide.planner.search.Search;
import org.openguide.planner.speech.Memories;

/** "Learn my home": the robot looks everywhere by itself, and comes back to where it set out. */
final class TourRun implements Task {
  static final String OPENING =
      "I will go round by myself and learn your home. Please open the doors of the rooms that I should know.";

  private static final double BACK_METRES = 0.3;
  private static final int TRIES_TO_RETURN = 3;

  private final Helm helm;
  private final Outing outing;
  private final ScoutRun looking;
  private final StuckWatch stuck = new StuckWatch();
  private @Nullable Pose2 start;
  private boolean returning;

  TourRun(
      Helm helm, Outing outing, MapService maps, BiFunction<Request, Footprint, Search> searches) {
    this.helm = helm;
    this.outing = outing;
    Request request = helm.order().request().withTargets(Tour.request().targets());
    maps.track(helm.order().robot(), request.targets());
    looking =
        new ScoutRun(
            helm, outing, new Tally(helm, outing), searches.apply(request, Footprint.ROBOT), maps);
    looking.endWith(_ -> returning = true);
  }

  @Override
  public void step(Watch.Moment now) {
    Pose2 home = Objects.requireNonNullElse(start, now.pose());
    start = home;
    if (!returning) {
      looking.step(now);
      return;
    }
    if (!helm.isAlone(now.status())) {
      stuck.reset();
      return;
    }
    // Facing as it did, it has its handle where the person last felt it.
    if (now.pose().isNear(home, BACK_METRES, 0.15)) {
      end(now.view(), "I am back where I started.");
      return;
    }
    Optional<Route> way =
        now.pose().position().distanceTo(home.position()) < BACK_METRES
            ? Optional.of(Route.turnTo(home.yawRadians()))
            : Pickup.routeTo(
                home, now.sight(), new Newcomers(), outing.person(now.pose()).position());
    way.ifPresentOrElse(helm::drive, helm::rest);
    if (stuck.check(now.pose(), now.status().halt() != null, now.nanos()) >= TRIES_TO_RETURN) {
      end(now.view(), "I could not get back to where I started.");
    }
  }

  private void end(MapView view, String place) {
    String words = new Memories(view.recall().graph(), view.recall().now()).learned() + " " + place;
    helm.end(SearchState.FOUND, new Speech(words, Speech.Priority.ANSWER), null);
  }

  @Override
  public void stopped(Halt reason) {
    stuck.reset();
    looking.stopped(reason);
  }

  @Override
  public String progress(MapView view) {
    return returning
        ? "I have seen enough, and am on my way back."
        : "Still learning your home. I know "
            + view.recall().graph().believed().size()
            + " things so far.";
  }
}
