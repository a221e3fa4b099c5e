package org.openguide.inference.open;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.language.Target;

/** Asks OWL-ViT for things by name, and puts its answers in the terms of the other detectors. */
public final class NamedThings {
  /**
   * OWL-ViT's scores run low. This becomes our 0.5: an absent thing reaches it in 1% of the
   * lounge's frames.
   */
  private static final double EVEN_ODDS_AT = 0.12;

  private static final double SAME_BOX = 0.3;
  private static final int MOST_DETECTIONS = 20;

  /**
   * A look-alike takes a box from the label that it was given if it scores this many times more.
   */
  private static final double CLEARLY_LIKER = 1.5;

  private static final double LEAST_TO_OVERRULE = 0.05;

  private NamedThings() {}

  /** Returns one box for each thing seen, labelled with its profile's name, best first. */
  public static List<Detection> find(
      OwlVit owl, ColourImage image, List<Target> targets, double minScore) {
    return findAndCheck(owl, image, targets, minScore, List.of(), List.of());
  }

  /**
   * Returns another detector's finds, and then those of {@link #find}, from one look. That detector
   * has no class for a spray bottle or a bin, and calls them a bottle and a toilet from every side.
   * So each of its finds of a checked kind gets a look-alike's name if that clearly suits it
   * better.
   */
  public static List<Detection> findAndCheck(
      OwlVit owl,
      ColourImage image,
      List<Target> targets,
      double minScore,
      List<Detection> others,
      List<Target> checked) {
    List<String> texts =
        Stream.concat(
                targets.stream().map(Target::label),
                others.stream().flatMap(each -> namesFor(each, checked).stream()))
            .map(Prompts::photoOf)
            .distinct()
            .toList();
    if (texts.isEmpty()) {
      return others;
    }
    OwlLook look = owl.look(image, texts);
    return Stream.concat(
            others.stream().map(each -> renamed(each, namesFor(each, checked), look)),
            named(look, targets, minScore).stream())
        .toList();
  }

  /** Returns a find's label and its look-alikes, or nothing if it needs no check. */
  private static List<String> namesFor(Detection found, List<Target> checked) {
    return checked.stream()
        .map(Target::profile)
        .filter(kind -> kind.isCalled(found.label()) && !kind.lookAlikes().isEmpty())
        .limit(1)
        .flatMap(kind -> Stream.concat(Stream.of(found.label()), kind.lookAlikes().stream()))
        .toList();
  }

  private static Detection renamed(Detection found, List<String> names, OwlLook look) {
    String best = found.label();
    double toBeat = LEAST_TO_OVERRULE;
    for (String name : names) {
      double score =
          look.scoreAt(found.box(), Prompts.photoOf(name))
              * (name.equals(found.label()) ? CLEARLY_LIKER : 1);
      if (score > toBeat) {
        best = name;
        toBeat = score;
      }
    }
    return new Detection(best, found.score(), found.box(), found.colour());
  }

  private static List<Detection> named(OwlLook look, List<Target> targets, double minScore) {
    Map<String, String> labelOfText = new LinkedHashMap<>();
    targets.forEach(
        target -> labelOfText.put(Prompts.photoOf(target.label()), target.profile().name()));
    List<Detection> kept = new ArrayList<>();
    for (Detection each : look.bestOf(List.copyOf(labelOfText.keySet()))) {
      double weight = each.score() * (1 - EVEN_ODDS_AT);
      double score = weight / (weight + (1 - each.score()) * EVEN_ODDS_AT);
      if (score < minScore || kept.size() == MOST_DETECTIONS) {
        break;
      }
      if (kept.stream().allMatch(better -> better.box().overlap(each.box()) < SAME_BOX)) {
        kept.add(
            new Detection(
                Objects.requireNonNull(labelOfText.get(each.label())), score, each.box(), null));
      }
    }
    return kept;
  }
}
