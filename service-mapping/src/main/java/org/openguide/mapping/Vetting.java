package org.openguide.mapping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Opinion;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.mapping.objects.ObjectMap;

/**
 * Lets a name reach the map only while closer looks at the thing bear it out. The looks are kept by
 * place and averaged: if each view were judged by itself, a wrong thing would sooner or later pass
 * twice, which is all that a find needs.
 */
final class Vetting {
  private static final double LEAST_LOG_ODDS = 0.6;

  /** For a name that nobody has asked for. A search for it will ask for more. */
  private static final double LEAST_UNASKED_LOG_ODDS = -0.25;

  /** For a target seen only from afar, if its name will draw the robot in for a better look. */
  static final double WORTH_GOING_NEARER = 0;

  /** For a target seen only from afar, if there will be no better look. */
  static final double ENOUGH_FROM_AFAR = 1;

  private static final double NEAR_METRES = 2;

  /** Farther things are only glimpsed and never remembered, so only a target is worth a look. */
  private static final double UNMAPPED_METRES = 6;

  /** A thing gets another look once the camera has moved by this share of its range. */
  private static final double NEW_VIEW_SHARE = 0.3;

  /** Or once it shows this many times larger, as when it comes in from the picture's edge. */
  private static final double NEW_VIEW_GROWTH = 1.4;

  /** A look costs about as much as the frame, and a shelf may hold thirty books. */
  private static final int MOST_LOOKS_PER_FRAME = 3;

  /** A thing that nobody has asked for is looked at until its log odds add up to this. */
  private static final double SETTLED_LOG_ODDS = 2;

  private static final double SAME_THING_METRES = 0.1;
  private static final int MOST_LOOKS_KEPT = 2000;

  /** A detection that must be borne out. */
  private record Claim(Vantage vantage, ThingProfile kind, boolean isSought) {}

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
  private final Commonsense commonsense;
  private final double leastFarLogOdds;
  private final Deque<Look> looks = new ArrayDeque<>();

  Vetting(
      Detector detector, List<Target> targets, Commonsense commonsense, double leastFarLogOdds) {
    this.leastFarLogOdds = leastFarLogOdds;
    this.detector = detector;
    this.targets = List.copyOf(targets);
    this.commonsense = commonsense;
  }

  /**
   * Returns a frame's detections, less those that are in doubt.
   *
   * @param found best first, in the depth image's pixels
   */
  List<Detection> of(Frame frame, List<Detection> found) {
    ColourImage colour = frame.colour();
    if (colour == null || !detector.givesOpinions()) {
      return found;
    }
    Map<Detection, Claim> claims = new LinkedHashMap<>();
    found.forEach(each -> claimOf(frame, each).ifPresent(claim -> claims.put(each, claim)));
    lookAt(claims.values(), colour, frame.depth());
    List<Detection> kept = new ArrayList<>();
    for (Detection each : found) {
      Claim claim = claims.get(each);
      (claim == null ? Optional.of(each.label()) : judge(claim))
          .ifPresent(
              name -> kept.add(new Detection(name, each.score(), each.box(), each.colour())));
    }
    return kept;
  }

  /** A taught thing has had its closer look already. */
  private Optional<Claim> claimOf(Frame frame, Detection found) {
    if (TaughtThing.isLabel(found.label())) {
      return Optional.empty();
    }
    Optional<ThingProfile> sought = soughtKind(found.label());
    return sought
        .or(
            () ->
                Optional.ofNullable(commonsense.find(found.label()))
                    .filter(_ -> detector.givesOpinionsOnAnything()))
        .map(kind -> new Claim(Vantage.of(frame, found), kind, sought.isPresent()))
        .filter(claim -> claim.isSought || claim.vantage.rangeMetres() < UNMAPPED_METRES);
  }

  /** Looks at those that show from a new view, the targets first. */
  private void lookAt(Collection<Claim> claims, ColourImage colour, DepthImage depth) {
    int looksLeft = MOST_LOOKS_PER_FRAME;
    for (Claim claim :
        claims.stream().sorted(Comparator.comparing(each -> !each.isSought)).toList()) {
      if (looksLeft > 0 && isWorthALook(claim)) {
        looksLeft--;
        remember(
            new Look(claim.vantage, claim.vantage.opinion(detector, colour, depth, claim.kind)));
      }
    }
  }

  private boolean isWorthALook(Claim claim) {
    List<Look> atIt = looksAt(claim.vantage);
    double logOdds = atIt.stream().mapToDouble(look -> look.opinion.logOdds()).sum();
    return (claim.isSought || logOdds < SETTLED_LOG_ODDS)
        && atIt.stream().noneMatch(look -> look.covers(claim.vantage));
  }

  /** Returns the name to report the thing by, if any. */
  private Optional<String> judge(Claim claim) {
    List<Look> atIt = looksAt(claim.vantage);
    boolean isNear = atIt.stream().anyMatch(look -> look.vantage.rangeMetres() < NEAR_METRES);
    double neededOfATarget = isNear ? LEAST_LOG_ODDS : leastFarLogOdds;
    double needed = claim.isSought ? neededOfATarget : LEAST_UNASKED_LOG_ODDS;
    double surplus =
        atIt.stream()
            .mapToDouble(look -> look.vantage.weight() * (look.opinion.logOdds() - needed))
            .sum();
    if (surplus > 0) {
      atIt.forEach(look -> look.wasTrusted = true);
      return Optional.of(claim.vantage.label());
    }
    if (!claim.isSought || atIt.stream().noneMatch(look -> look.wasTrusted)) {
      return Optional.empty();
    }
    // The map already holds the label, and another name unsettles it sooner than silence.
    return atIt.stream()
        .min(Comparator.comparingDouble(look -> look.opinion.logOdds()))
        .map(look -> look.opinion.rival())
        .filter(rival -> soughtKind(rival).isEmpty())
        .or(() -> Optional.of(ObjectMap.UNNAMED));
  }

  private Optional<ThingProfile> soughtKind(String label) {
    return targets.stream().map(Target::profile).filter(kind -> kind.isCalled(label)).findFirst();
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
