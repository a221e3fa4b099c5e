package org.openguide.planner.belief;

import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Step;
import org.openguide.planner.route.Spots;

/**
 * The next few stops of a tour, and the value of all that follows them. It tells what a pose is
 * worth, once some of what the stops were meant to see has been seen on the way.
 */
final class Itinerary {
  private static final int NEXT_STOPS = 6;

  /** The trips to the next stops from one point. Headings are counted in turns of the robot. */
  @SuppressWarnings("ArrayRecordComponent") // Read for every step that is weighed.
  record Departures(float[] steps, float[] headings) {}

  private final Trips trips;
  private final int[] order;
  private final int next;
  private final double yawRadians;
  private final float[] gains;
  private final byte[] owners;
  private final float[] owed;
  private final double[] values;
  private final double lossPerStep;

  Itinerary(Trips trips, int[] order, int stakeCount, double yawRadians) {
    this.trips = trips;
    this.order = order;
    this.yawRadians = yawRadians;
    next = Math.min(NEXT_STOPS, order.length);
    gains = new float[next + 1];
    values = new double[next + 1];
    owners = new byte[stakeCount];
    owed = new float[stakeCount];
    double[] whole = trips.values(order);
    lossPerStep = (1 - trips.discountAfter(1)) * whole[0] + trips.price(1);
    for (int i = 0; i < order.length; i++) {
      Stop stop = trips.stops().get(order[i]);
      if (i <= next) {
        gains[i] = (float) (i < next ? stop.gain() : whole[i]);
      }
      for (int j = 0; j < stop.stakes().length; j++) {
        owners[stop.stakes()[j]] = (byte) Math.min(i, next);
        owed[stop.stakes()[j]] = stop.takes()[j];
      }
    }
  }

  /** Returns the gain of each next stop, and last the value of the rest. */
  float[] gains() {
    return gains;
  }

  double discountAfter(int steps) {
    return trips.discountAfter(steps);
  }

  /** Returns what the tour loses by starting one step later. */
  double lossPerStep() {
    return lossPerStep;
  }

  /** Takes off its stop's gain what a look on the way has seen of a stake. */
  void forestall(float[] left, int stake, float share, float seenBefore, float seenAfter) {
    float due = owed[stake];
    if (seenBefore < due) {
      left[owners[stake]] -= share * ((seenAfter < due ? seenAfter : due) - seenBefore);
    }
  }

  Departures from(Point2 point) {
    Departures departures =
        new Departures(new float[Math.min(next + 1, order.length)], new float[next + 1]);
    for (int i = 0; i < departures.steps.length; i++) {
      Stop stop = trips.stops().get(order[i]);
      Spots.Way way = stop.ways().from(point);
      double leaving = Effort.isThere(way) ? stop.goal().faceRadians() : way.leavingRadians();
      departures.steps[i] = (float) Effort.steps(leaving, way, stop.goal().faceRadians());
      departures.headings[i] = (float) (Angles.wrap(leaving - yawRadians) / Step.TURN_RADIANS);
    }
    return departures;
  }

  /** Returns the value of going on by the best choice among the next stops, kept in their order. */
  double value(Departures departures, int heading, float[] left) {
    int reachable = departures.steps.length;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = reachable - 1; i >= 0; i--) {
      double rest = 0;
      for (int j = i + 1; j < reachable; j++) {
        double onward = trips.onward(order[i], order[j], values[j]);
        rest = onward > rest ? onward : rest;
      }
      values[i] = left[i] + rest;
      double turns = Math.abs(heading - departures.headings[i]) % Sightlines.HEADINGS;
      double steps = departures.steps[i] + Math.min(turns, Sightlines.HEADINGS - turns);
      double value = trips.discountAfter(steps) * values[i] - trips.price(steps);
      best = value > best ? value : best;
    }
    return best;
  }
}
