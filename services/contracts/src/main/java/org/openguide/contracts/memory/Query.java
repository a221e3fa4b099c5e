package org.openguide.contracts.memory;

import java.util.List;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.language.Target;

/** A question to the memory. */
public sealed interface Query {

  /**
   * A class ("a cup") or an instance ("the blue mug on the desk", "Dad's chair"). The target's
   * colour, landmark and room all count.
   */
  record Described(Target target) implements Query {}

  /** A need ("something to drink"), as the things that would meet it, the aptest first. */
  record Demand(List<Target> anyOf) implements Query {}

  /**
   * The thing in a photo.
   *
   * @param detections what a detector found in it, in its own pixels; may be empty
   */
  record Pictured(ColourImage image, List<Detection> detections) implements Query {}
}
