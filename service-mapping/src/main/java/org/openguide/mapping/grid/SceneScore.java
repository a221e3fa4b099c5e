package org.openguide.mapping.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;

/**
 * How much a frame seems to have a target ahead, from 0 to 1. The papers ask an image-text model;
 * this reads the frame's detections with commonsense.
 */
public final class SceneScore {
  private static final double EMPTY_VIEW = 0.15;

  private SceneScore() {}

  public static double of(
      List<Detection> detections, ThingProfile target, Commonsense commonsense) {
    double doubt = 1 - EMPTY_VIEW;
    Set<String> counted = new HashSet<>();
    for (Detection detection : detections) {
      if (counted.add(detection.label())) {
        doubt *= 1 - detection.score() * hint(detection.label(), target, commonsense);
      }
    }
    return 1 - doubt;
  }

  private static double hint(String label, ThingProfile target, Commonsense commonsense) {
    if (target.isCalled(label)) {
      return 0.8;
    }
    ThingProfile seen = commonsense.find(label);
    double sameRoom = 0;
    if (seen != null) {
      for (RoomType room : RoomType.values()) {
        sameRoom +=
            seen.roomOdds().getOrDefault(room, 0.0) * target.roomOdds().getOrDefault(room, 0.0);
      }
    }
    return 0.4 * target.carriers().getOrDefault(label, 0.0)
        + 0.25 * target.neighbours().getOrDefault(label, 0.0)
        + 0.25 * sameRoom;
  }
}
