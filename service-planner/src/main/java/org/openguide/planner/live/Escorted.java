package org.openguide.planner.live;

import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Halt;

/** A task in which the person walks with the robot. */
abstract class Escorted implements Task {
  final Helm helm;
  final Escort escort;

  Escorted(Helm helm, Outing outing) {
    this.helm = helm;
    escort = new Escort(helm, outing);
  }

  /** Returns what to say after a silence, when the pair is simply on its way. */
  abstract String onTheWay(MapView view);

  @Override
  public final void stopped(Halt reason) {
    escort.stopped(reason);
  }

  @Override
  public String progress(MapView view) {
    return escort.hindrance().orElseGet(() -> onTheWay(view));
  }
}
