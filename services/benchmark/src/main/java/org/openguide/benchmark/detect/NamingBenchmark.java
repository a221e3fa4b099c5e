package org.openguide.benchmark.detect;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Target;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.open.OpenVocabulary;
import org.openguide.mapping.objects.ObjectMap;

/** Looks for things by their names alone, and scores that as {@link TeachBenchmark} does. */
public final class NamingBenchmark {
  private static final String HOME = "benchmark";

  private NamingBenchmark() {}

  /**
   * Asks the product's own perception for all the things at once.
   *
   * @param names as a user says them; "tin can" stands for the labels' "tincan" too
   */
  public static List<TeachBenchmark.Score> run(
      List<LabelledPhoto> photos, List<String> names, Eyes eyes, LanguageService language) {
    List<Target> targets = names.stream().map(language::profileOf).map(Target::any).toList();
    for (Target target : targets) {
      if (!eyes.vocabulary().canName(target)) {
        throw new BadInputException(
            "no model knows \"%s\"; run: openguide models get %s"
                .formatted(target.label(), OpenVocabulary.NAME));
      }
    }
    Detector detector = eyes.detectorFor(HOME, targets);
    List<List<Detection>> found =
        photos.stream().map(photo -> detector.detect(photo.pixels(), ObjectMap.MIN_SCORE)).toList();
    List<TeachBenchmark.Score> scores = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      scores.add(score(names.get(i), targets.get(i), photos, found));
    }
    return scores;
  }

  private static TeachBenchmark.Score score(
      String name, Target target, List<LabelledPhoto> photos, List<List<Detection>> found) {
    String label = LabelledPhoto.labelOf(name).replace(" ", "");
    var hits = new IntSummaryStatistics();
    var alarms = new IntSummaryStatistics();
    for (int i = 0; i < photos.size(); i++) {
      List<PixelBox> claims =
          found.get(i).stream()
              .filter(each -> target.profile().isCalled(each.label()))
              .map(Detection::box)
              .toList();
      List<PixelBox> truths =
          photos.get(i).things().stream()
              .filter(thing -> thing.label().replace(" ", "").equals(label))
              .map(Detection::box)
              .toList();
      if (truths.isEmpty()) {
        alarms.accept(claims.isEmpty() ? 0 : 1);
      } else {
        hits.accept(TeachBenchmark.anyCentreLiesIn(claims, truths) ? 1 : 0);
      }
    }
    return TeachBenchmark.Score.of(name, hits, alarms);
  }
}
