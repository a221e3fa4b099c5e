package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.planner.strategy.Sought;

/**
 * Finds that become sure enough long after the robot has left them, as the rest of the home is
 * ruled out. Each waits for its turn on the tour, or the robot would cross the home for it with
 * another all but found beside it.
 */
final class FarFinds {
  private static final double FAR_METRES = 5;
  private static final int MOST_LOOKS_PUT_OFF = 80;

  private final Map<Integer, Integer> sinceLook = new HashMap<>();
  private final Set<Integer> taken = new HashSet<>();

  /** Tells whether an accepted object is to wait. One that has been gone for never waits again. */
  boolean putsOff(SeenObject object, Point2 robot, int look) {
    if (object.position().onFloor().distanceTo(robot) < FAR_METRES
        || look - sinceLook.computeIfAbsent(object.id(), _ -> look) > MOST_LOOKS_PUT_OFF) {
      taken.add(object.id());
    }
    return !taken.contains(object.id());
  }

  /** Returns a stake for each that waits, which a look from any side would win. */
  List<Stake> stakes(MapView view, List<Sought> sought, Verifier verifier) {
    List<Stake> stakes = new ArrayList<>();
    for (int t = 0; t < sought.size(); t++) {
      for (SeenObject object : view.objects()) {
        if (verifier.accepts(object, sought.get(t), view)
            && putsOff(object, view.robot().position(), view.looks())) {
          Extent box = object.extent();
          stakes.add(
              new Stake(
                  Stake.key(Stake.Kind.CANDIDATE, object.id(), sought.get(t)),
                  Stake.Kind.CANDIDATE,
                  object.id(),
                  new Point3(box.centre().x(), box.centre().y(), box.minZ()),
                  t,
                  1,
                  new Detectability(box.breadth(), Math.max(0.02, box.height())),
                  wholeWorth()));
        }
      }
    }
    return stakes;
  }

  /** Lets go those that the tour's next stop is meant to see. */
  void take(List<Stake> aimedAt) {
    aimedAt.stream()
        .filter(stake -> stake.kind() == Stake.Kind.CANDIDATE && sinceLook.containsKey(stake.id()))
        .forEach(stake -> taken.add(stake.id()));
  }

  void takeAll() {
    taken.addAll(sinceLook.keySet());
  }

  private static float[] wholeWorth() {
    float[] worth = new float[Verifier.SIDES];
    Arrays.fill(worth, 1);
    return worth;
  }
}
