package org.openguide.inference.eyes;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.language.Target;

/**
 * Kinds that DETR knows only by a broader name. A kind belongs here only if its size and place tell
 * it from the rest of the broader one, since the map checks nothing else: an alarm clock is small
 * and stands on furniture, but a pill bottle is like any small bottle.
 */
final class NarrowerKinds {
  private static final Map<String, String> BY_BROADER = Map.of("clock", "alarm clock");

  static final Set<String> LABELS = Set.copyOf(BY_BROADER.values());

  private NarrowerKinds() {}

  /** Gives detections the narrower name that is asked for, and both names if both are. */
  static List<Detection> named(List<Detection> found, List<Target> targets) {
    return found.stream().flatMap(each -> named(each, targets)).toList();
  }

  /** Returns DETR's name for a narrower kind, and any other label as it is. */
  static String broader(String label) {
    return BY_BROADER.keySet().stream()
        .filter(broad -> label.equals(BY_BROADER.get(broad)))
        .findFirst()
        .orElse(label);
  }

  private static Stream<Detection> named(Detection broad, List<Target> targets) {
    String label = BY_BROADER.get(broad.label());
    if (label == null || !isAsked(label, targets)) {
      return Stream.of(broad);
    }
    var narrow = new Detection(label, broad.score(), broad.box(), broad.colour());
    return isAsked(broad.label(), targets) ? Stream.of(broad, narrow) : Stream.of(narrow);
  }

  private static boolean isAsked(String label, List<Target> targets) {
    return targets.stream().anyMatch(target -> target.profile().isCalled(label));
  }
}
