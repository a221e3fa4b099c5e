package org.openguide.planner.belief;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;

/**
 * Remembers the looks that promised a view and gave none, since something unmapped was in the way
 * or the view had been had before. Without this the robot would try the same look for ever.
 */
final class LetDowns {
  /** How much of a promised chance is written off. */
  private static final double PLACE_LOSS = 0.7;

  private static final double UNSEEN_LOSS = 0.6;
  private static final double CANDIDATE_LOSS = 0.6;

  /** A candidate that stays doubtful loses this much from every other side too. */
  private static final double ALL_ROUND_LOSS = 0.03;

  /** So many sightings were due in a row and did not come: it has gone, or cannot be seen. */
  private static final double LONG_DROUGHT = 6;

  /** A sighting lowers the worth of its own side anyway, so it is hardly a let-down. */
  private static final double SIGHTED_SHARE = 0.5;

  /** A candidate gets fresh chances so often, this long after it last let the robot down. */
  private static final int FRESH_CHANCES = 2;

  private static final int LOOKS_TO_FORGIVE = 60;

  /** After so many looks from close by, a candidate is worth half. Most take fewer than 20. */
  private static final double TIRING_LOOKS = 70;

  private static final double CLOSE_METRES = 2.5;

  private final Map<Long, Integer> closeLooks = new HashMap<>();
  private final Map<Long, float[]> factors = new HashMap<>();
  private final Map<Long, Integer> candidatesLastLook = new HashMap<>();
  private final Map<Long, Integer> timesForgiven = new HashMap<>();
  private final Map<Long, Double> droughts = new HashMap<>();
  private int look;

  /** Scales the worth of each side of a stake by what is left of it, and returns the array. */
  float[] apply(long key, float[] worth) {
    float[] left = factors.get(key);
    int looks = closeLooks(key);
    if (left == null && looks == 0) {
      return worth;
    }
    float patience = (float) (1 / (1 + Math.pow(looks / TIRING_LOOKS, 4)));
    for (int side = 0; side < worth.length; side++) {
      worth[side] *= left == null ? patience : patience * left[side];
    }
    return worth;
  }

  /** Returns what is left of a stake on the side that has let the robot down most. */
  double leastLeft(long key) {
    double least = 1;
    for (float side : factors.getOrDefault(key, new float[0])) {
      least = Math.min(least, side);
    }
    return least;
  }

  /** Compares what the robot's present frame should have shown with what has changed in the map. */
  void audit(Sightlines promised, MapView before, MapView after) {
    look = after.looks();
    forgive();
    Point2 from = after.robot().position();
    Sightlines.Fan fan = promised.fan(from, promised.around(from, 0));
    int heading = promised.heading(after.robot().yawRadians());
    for (int i = 0; i < fan.count; i++) {
      Stake stake = promised.stakes().get(fan.stakes[i]);
      if (fan.shows(i, heading) && !(stake.isOnAPlace() && wasExposed(stake.id(), before, after))) {
        boolean wasSighted =
            stake.kind() == Stake.Kind.CANDIDATE
                && sightings(stake.id(), after) > sightings(stake.id(), before);
        int side = promised.side(fan.stakes[i], from);
        // However little a look at a candidate was worth, that little is now spent.
        double chance =
            stake.kind() == Stake.Kind.CANDIDATE
                ? Math.max(0.4, fan.chances[i] / stake.worth()[side])
                : fan.chances[i];
        if (stake.kind() == Stake.Kind.CANDIDATE) {
          droughts.put(stake.key(), wasSighted ? 0 : drought(stake.key()) + chance);
        }
        writeOff(stake, side, wasSighted ? SIGHTED_SHARE * chance : chance);
      }
    }
  }

  /** Notes a look that was taken on the way to see some stakes. */
  void spent(List<Stake> aimedAt, Point2 robot) {
    for (Stake stake : aimedAt) {
      if (stake.kind() == Stake.Kind.CANDIDATE
          && stake.position().onFloor().distanceTo(robot) < CLOSE_METRES) {
        closeLooks.merge(stake.key(), 1, Integer::sum);
      }
    }
  }

  /** Returns how many looks were spent close to a candidate, and for its sake. */
  int closeLooks(long key) {
    return closeLooks.getOrDefault(key, 0);
  }

  /** Notes that the robot stood at a stop, whatever came of it. */
  void visited(Sightlines promised, Stop stop) {
    for (int i = 0; i < stop.stakes().length; i++) {
      int stake = stop.stakes()[i];
      writeOff(promised.stakes().get(stake), promised.side(stake, stop.goal().position()), 0.8);
    }
  }

  /** A few misses may be bad luck, and by now little else may be left to try. */
  private void forgive() {
    for (Long key : List.copyOf(candidatesLastLook.keySet())) {
      if (look - candidatesLastLook.getOrDefault(key, look) > LOOKS_TO_FORGIVE) {
        candidatesLastLook.remove(key);
        int chances = drought(key) < 2 * LONG_DROUGHT ? FRESH_CHANCES : 0;
        if (timesForgiven.merge(key, 1, Integer::sum) <= chances) {
          factors.remove(key);
        }
      }
    }
  }

  private void writeOff(Stake stake, int side, double chance) {
    if (stake.kind() == Stake.Kind.CANDIDATE) {
      candidatesLastLook.put(stake.key(), look);
    }
    float[] left =
        factors.computeIfAbsent(
            stake.key(),
            _ -> {
              float[] whole = new float[stake.worth().length];
              Arrays.fill(whole, 1);
              return whole;
            });
    for (int other = 0; other < left.length; other++) {
      int apart = Math.min(Math.abs(other - side), left.length - Math.abs(other - side));
      double loss =
          switch (stake.kind()) {
            case PLACE, SURFACE -> apart == 0 ? PLACE_LOSS : 0.2 * PLACE_LOSS;
            case UNSEEN -> apart == 0 ? UNSEEN_LOSS : 0.4 * UNSEEN_LOSS;
            case CANDIDATE ->
                apart <= 1
                    ? CANDIDATE_LOSS
                    : Math.min(
                        CANDIDATE_LOSS,
                        ALL_ROUND_LOSS
                            * (1 + Math.pow(2 * drought(stake.key()) / LONG_DROUGHT, 2)));
          };
      left[other] *=
          (float) (1 - loss * (stake.kind() == Stake.Kind.UNSEEN ? Math.max(0.6, chance) : chance));
    }
  }

  private double drought(long key) {
    return droughts.getOrDefault(key, 0.0);
  }

  private static int sightings(int id, MapView view) {
    return view.objects().stream()
        .filter(it -> it.id() == id)
        .mapToInt(SeenObject::sightings)
        .sum();
  }

  private static boolean wasExposed(int place, MapView before, MapView after) {
    return place < before.places().size()
        && place < after.places().size()
        && !Arrays.equals(
            before.places().get(place).exposure(), after.places().get(place).exposure());
  }
}
