package org.openguide.benchmark.agent;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Route;
import org.openguide.contracts.robot.Step;
import org.openguide.mapping.HomeMap;
import org.openguide.mapping.picture.MapPicture;
import org.openguide.planner.route.StepPlanner;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Search;

/** A search by the stepping robot: each frame goes into the map, and one move comes out. */
public final class SteppedSearch {
  /** What the robot does next: a step, or else a decision that is no drive. */
  public record Turn(@Nullable Step step, Decision decision) {}

  private final HomeMap map;
  private final Search search;
  private final StepPlanner steps = new StepPlanner();
  private final List<Point2> path = new ArrayList<>();
  private final List<MapPicture.Find> finds = new ArrayList<>();
  private @Nullable Pose2 strodeFrom;
  private long decidingNanos;

  public SteppedSearch(Request request, Commonsense commonsense, String strategy, long seed) {
    this(new HomeMap(commonsense), request, commonsense, strategy, seed);
  }

  /** Searches with a map that may know the home already. */
  public SteppedSearch(
      HomeMap map, Request request, Commonsense commonsense, String strategy, long seed) {
    search = new Search(request, commonsense, strategy, seed);
    this.map = map;
    map.track(request.targets());
  }

  public Turn next(Frame frame) {
    Pose2 pose = frame.robot();
    map.add(frame);
    if (pose.equals(strodeFrom)) {
      map.bumped(pose);
    }
    strodeFrom = null;
    path.add(pose.position());
    MapView view = view();
    decidingNanos = 0;
    while (true) {
      long started = System.nanoTime();
      Decision decision = search.next(view);
      decidingNanos += System.nanoTime() - started;
      if (decision instanceof Decision.Found found) {
        finds.add(new MapPicture.Find(found.target().label(), found.object().position().onFloor()));
      }
      if (!(decision instanceof Decision.Drive(Route route, Step planned))) {
        return new Turn(null, decision);
      }
      Optional<Step> step =
          Optional.ofNullable(planned).or(() -> steps.next(search.terrain(), pose, route));
      if (step.isPresent()) {
        strodeFrom = step.get() == Step.FORWARD ? pose : null;
        return new Turn(step.get(), decision);
      }
      search.blocked();
    }
  }

  /** Returns how long the last turn took from the map's view to a route. */
  public long decidingNanos() {
    return decidingNanos;
  }

  public MapView view() {
    return map.view().orElseThrow();
  }

  public BufferedImage picture(String caption) {
    return MapPicture.draw(view(), path, finds, caption);
  }
}
