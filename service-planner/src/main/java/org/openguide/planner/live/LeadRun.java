package org.openguide.planner.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.search.TargetResult;
import org.openguide.planner.guiding.Destination;
import org.openguide.planner.guiding.Leader;
import org.openguide.planner.search.Decision;
import org.openguide.planner.speech.Answers;

/** After scouting: the robot comes back, and leads the person to each thing that it found. */
final class LeadRun extends Escorted {
  private final Tally tally;
  private final Deque<Decision.Found> finds;
  private Decision.@Nullable Found current;

  LeadRun(Helm helm, Outing outing, List<Decision.Found> finds) {
    super(helm, outing);
    this.finds = new ArrayDeque<>(finds);
    tally = new Tally(helm, outing);
  }

  @Override
  public void step(Watch.Moment now) {
    Decision.Found find = current == null ? finds.remove() : current;
    if (current == null) {
      current = find;
      escort.headFor(Destination.reaching(find.object(), now.view().solids()));
    }
    Leader.Move.Stand outcome = escort.step(now);
    if (outcome == Leader.Move.Stand.ARRIVED) {
      current = null;
      tally.arrived(find, now);
    } else if (outcome == Leader.Move.Stand.NO_WAY) {
      current = null;
      helm.rest();
      tally.notReached(
          new TargetResult(
              find.target().label(),
              false,
              find.object().position(),
              Answers.noWay(find.target(), escort.whyNoWay(now))));
    }
  }

  @Override
  String onTheWay(MapView view) {
    return Answers.onTheWay(
        tally.remaining().targets().getFirst(), escort.metresLeft(), helm.order().preferences());
  }
}
