package org.openguide.simulator.camera;

import org.openguide.simulator.scene.Furniture;

/** How a simulated robot's frames get their detections. */
public enum Perception {
  /** From the instance mask: misses and mistakes things about as often as DETR does. */
  MODELLED,
  /** From the instance mask: names every thing that is large enough and within depth range. */
  PERFECT,
  /** Frames come as textured pictures without detections, for the real models to look at. */
  NEURAL;

  /** Returns the sentence that goes with every output that used this perception. */
  public String statement() {
    return switch (this) {
      case MODELLED ->
          "The detector is modelled: no neural network looked at these simulated pictures.";
      case PERFECT -> "The detector is a perfect one, read from the simulator's truth.";
      case NEURAL ->
          "The neural models looked at rendered pictures, not at photos. "
              + Furniture.installed().statement();
    };
  }
}
