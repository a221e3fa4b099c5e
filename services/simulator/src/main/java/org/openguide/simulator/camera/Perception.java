package org.openguide.simulator.camera;

/** The stand-ins for a neural detector. Both work from the simulator's instance mask. */
public enum Perception {
  /** Misses and mistakes things about as often as DETR does. */
  MODELLED,
  /** Names every thing that is large enough and within depth range. */
  PERFECT;

  /** Returns the sentence that goes with every output that used this perception. */
  public String statement() {
    return this == MODELLED
        ? "The detector is modelled: no neural network looked at these simulated pictures."
        : "The detector is a perfect one, read from the simulator's truth.";
  }
}
