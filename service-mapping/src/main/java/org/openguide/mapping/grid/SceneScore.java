package org.openguide.mapping.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;

/**
 * How much a frame seems to have a target ahead, from 0 to 1. That is an image-text model's score,
 * as in the papers. Without one, it is read from the frame's detections with commonsense.
 */
public final class SceneScore {
  private static final double EMPTY_VIEW = 0.15;

  private SceneScore() {}

  public static double of(
      @Nullable SceneCues cues,
      List<Detection> detections,
      ThingProfile target,
      Commonsense commonsense) {
    Double promise = cues == null ? null : cues.promise().get(target.name());
    if (promise != null) {
      return promise;
    }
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
