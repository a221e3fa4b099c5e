package org.openguide.mapping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Opinion;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.teaching.TaughtThing;

/**
 * Lets a target's name reach the map only while closer looks at the thing bear it out. The looks
 * are kept by place and averaged: if each view were judged by itself, a wrong thing would sooner or
 * later pass twice, which is all that a find needs.
 */
final class Vetting {
  private static final double LEAST_LOG_ODDS = 0.6;

  /**
   * Until a thing has had a look from this near, even odds will do: its name draws the robot in.
   */
  private static final double NEAR_METRES = 2;

  /** Takes a label back where the models offer no other. */
  private static final String UNNAMED = "unknown thing";

  /** A thing gets another look once the camera has moved by this share of its range. */
  private static final double NEW_VIEW_SHARE = 0.3;

  /** Or once it shows this many times larger, as when it comes in from the picture's edge. */
  private static final double NEW_VIEW_GROWTH = 1.4;

  /** A look costs about as much as the frame, and a shelf may hold thirty books. */
  private static final int MOST_LOOKS_PER_FRAME = 3;

  private static final double SAME_THING_METRES = 0.1;
  private static final int MOST_LOOKS_KEPT = 2000;

  private static final class Look {
    private final Vantage vantage;
    private final Opinion opinion;

    /** Whether the map has been given the label on the strength of it. */
    private boolean wasTrusted;

    Look(Vantage vantage, Opinion opinion) {
      this.vantage = vantage;
      this.opinion = opinion;
    }

    boolean isAtTheThingOf(Vantage other) {
      double reach = Math.min(vantage.sizeMetres(), other.sizeMetres()) / 2;
      return vantage.label().equals(other.label())
          && vantage.place().distanceTo(other.place()) < Math.max(SAME_THING_METRES, reach);
    }

    boolean covers(Vantage other) {
      return vantage.camera().distanceTo(other.camera()) < NEW_VIEW_SHARE * other.rangeMetres()
          && other.sizeMetres() < NEW_VIEW_GROWTH * vantage.sizeMetres();
    }
  }

  private final Detector detector;
  private final List<Target> targets;
  private final Deque<Look> looks = new ArrayDeque<>();

  Vetting(Detector detector, List<Target> targets) {
    this.detector = detector;
    this.targets = List.copyOf(targets);
  }

  /**
   * Returns a frame's detections, less the targets that are in doubt.
   *
   * @param found best first, in the depth image's pixels
   */
  List<Detection> of(Frame frame, List<Detection> found) {
    ColourImage colour = frame.colour();
    if (colour == null || !detector.givesOpinions()) {
      return found;
    }
    List<Detection> kept = new ArrayList<>();
    int looksLeft = MOST_LOOKS_PER_FRAME;
    for (Detection each : found) {
      Optional<ThingProfile> kind = soughtKind(each.label());
      if (kind.isEmpty()) {
        kept.add(each);
        continue;
      }
      Vantage vantage = Vantage.of(frame, each);
      if (looksLeft > 0 && looksAt(vantage).stream().noneMatch(look -> look.covers(vantage))) {
        looksLeft--;
        remember(new Look(vantage, vantage.opinion(detector, colour, frame.depth(), kind.get())));
      }
      judge(each.label(), looksAt(vantage))
          .ifPresent(
              name -> kept.add(new Detection(name, each.score(), each.box(), each.colour())));
    }
    return kept;
  }

  /** Returns the name to report the thing by, if any. */
  private Optional<String> judge(String label, List<Look> atIt) {
    boolean isNear = atIt.stream().anyMatch(look -> look.vantage.rangeMetres() < NEAR_METRES);
    double needed = isNear ? LEAST_LOG_ODDS : 0;
    double surplus =
        atIt.stream()
            .mapToDouble(look -> look.vantage.weight() * (look.opinion.logOdds() - needed))
            .sum();
    if (surplus > 0) {
      atIt.forEach(look -> look.wasTrusted = true);
      return Optional.of(label);
    }
    if (atIt.stream().noneMatch(look -> look.wasTrusted)) {
      return Optional.empty();
    }
    // The map already holds the label, and another name unsettles it sooner than silence.
    return atIt.stream()
        .min(Comparator.comparingDouble(look -> look.opinion.logOdds()))
        .map(look -> look.opinion.rival())
        .filter(rival -> soughtKind(rival).isEmpty())
        .or(() -> Optional.of(UNNAMED));
  }

  /** A taught thing has had its closer look already. */
  private Optional<ThingProfile> soughtKind(String label) {
    return targets.stream()
        .map(Target::profile)
        .filter(kind -> kind.isCalled(label) && !TaughtThing.isLabel(label))
        .findFirst();
  }

  private List<Look> looksAt(Vantage vantage) {
    return looks.stream().filter(look -> look.isAtTheThingOf(vantage)).toList();
  }

  private void remember(Look look) {
    looks.addLast(look);
    if (looks.size() > MOST_LOOKS_KEPT) {
      looks.removeFirst();
    }
  }
}
