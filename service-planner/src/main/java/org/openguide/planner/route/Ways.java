package org.openguide.planner.route;

import java.util.Arrays;
import org.openguide.contracts.geometry.Point2;

/** The shortest ways over the spots from everywhere to one point. */
public final class Ways {
  private static final int STRAIGHT = 5;
  private static final int DIAGONAL = 7;

  /** How many spots at each end of a way give its direction there. */
  private static final int END_SPOTS = 4;

  /** Lining up for a tight gap, going in or out, takes as long as this much way. */
  private static final double SQUEEZE_METRES = 1.8;

  private final Spots spots;
  private final Point2 end;
  private final boolean endNeedsSqueeze;
  private final int[] costs;
  private final int[] onward;

  /** For each spot, the one from which its way makes straight for the end. */
  private final int[] gates;

  Ways(Spots spots, Point2 end) {
    this.spots = spots;
    this.end = end;
    costs = new int[spots.count()];
    onward = new int[costs.length];
    gates = new int[costs.length];
    Arrays.fill(costs, Integer.MAX_VALUE);
    endNeedsSqueeze = spots.spotAt(end) >= 0 && spots.needsSqueeze(spots.spotAt(end));
    if (spots.spotAt(end) >= 0) {
      spread(spots.spotAt(end));
    }
  }

  double metres(int spot) {
    return spot < 0 || costs[spot] == Integer.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : costs[spot] * spots.spacingMetres() / STRAIGHT;
  }

  /** Returns the way from a point, which is endless if the robot cannot stand there. */
  public Spots.Way from(Point2 point) {
    int spot = spots.spotAt(point);
    if (metres(spot) == Double.POSITIVE_INFINITY) {
      return new Spots.Way(Double.POSITIVE_INFINITY, 0, 0);
    }
    double extra = spots.needsSqueeze(spot) == endNeedsSqueeze ? 0 : SQUEEZE_METRES;
    if (costs[spot] <= END_SPOTS * STRAIGHT) {
      double bearing = point.bearingTo(end);
      return new Spots.Way(point.distanceTo(end) + extra, bearing, bearing);
    }
    int aim = spot;
    for (int i = 0; i < END_SPOTS; i++) {
      aim = onward[aim];
    }
    Point2 ahead = spots.point(aim);
    return new Spots.Way(
        point.distanceTo(ahead) + metres(aim) + extra,
        point.bearingTo(ahead),
        spots.point(gates[spot]).bearingTo(end));
  }

  /** Dijkstra's search. With only two lengths of edge, one plain queue for each stays sorted. */
  private void spread(int first) {
    int[] neighbours = spots.neighbours();
    int[] straight = new int[costs.length + 1];
    int[] diagonal = new int[costs.length + 1];
    int[] diagonalCosts = new int[diagonal.length];
    int straightEnd = 0;
    int diagonalEnd = 0;
    int nextStraight = 0;
    int nextDiagonal = 0;
    // A tight gap is a way to what lies behind it, and never a short cut.
    boolean[] isDeadEnd = new boolean[costs.length];
    costs[first] = 0;
    onward[first] = first;
    straight[straightEnd++] = first;
    while (nextStraight < straightEnd || nextDiagonal < diagonalEnd) {
      boolean isStraight =
          nextDiagonal == diagonalEnd
              || (nextStraight < straightEnd
                  && costs[straight[nextStraight]] <= diagonalCosts[nextDiagonal]);
      int spot = isStraight ? straight[nextStraight++] : diagonal[nextDiagonal++];
      gates[spot] = costs[spot] <= END_SPOTS * DIAGONAL ? spot : gates[onward[spot]];
      isDeadEnd[spot] =
          spots.needsSqueeze(spot)
              && (isDeadEnd[onward[spot]] || !spots.needsSqueeze(onward[spot]));
      for (int i = 0; i < 8; i++) {
        int next = neighbours[8 * spot + i];
        int cost = costs[spot] + (i < 4 ? STRAIGHT : DIAGONAL);
        if (next >= 0 && cost < costs[next] && (!isDeadEnd[spot] || spots.needsSqueeze(next))) {
          costs[next] = cost;
          onward[next] = spot;
          if (i < 4) {
            straight[straightEnd++] = next;
          } else {
            diagonalCosts[diagonalEnd] = cost;
            diagonal[diagonalEnd++] = next;
          }
        }
      }
    }
  }
}
