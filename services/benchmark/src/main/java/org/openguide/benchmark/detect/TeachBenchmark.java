package org.openguide.benchmark.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.image.Pixels;
import org.openguide.mapping.objects.ObjectMap;

/** Teaches classes from a few of their boxes, and looks for them in all the other photos. */
public final class TeachBenchmark {
  private static final String HOME = "benchmark";
  private static final int TEACHING_PHOTOS = 3;
  private static final int PHOTOS_BETWEEN_NOTES = 20;

  /**
   * How one class was found.
   *
   * @param recall the share of the photos with it in which a detection's centre lay in its box
   * @param falseAlarmRate the share of the photos without it that had any detection of it
   */
  public record Score(
      String label, double recall, double falseAlarmRate, int framesWith, int framesWithout) {
    static Score of(String label, IntSummaryStatistics hits, IntSummaryStatistics alarms) {
      return new Score(
          label,
          hits.getAverage(),
          alarms.getAverage(),
          (int) hits.getCount(),
          (int) alarms.getCount());
    }
  }

  private static final class Tally {
    private final String name;
    private final String label;
    private final List<LabelledPhoto> taughtFrom;
    private final IntSummaryStatistics hits = new IntSummaryStatistics();
    private final IntSummaryStatistics alarms = new IntSummaryStatistics();

    Tally(String name, List<LabelledPhoto> photos) {
      this.name = name;
      label = LabelledPhoto.labelOf(name);
      List<LabelledPhoto> showing =
          photos.stream().filter(photo -> !photo.boxesOf(label).isEmpty()).toList();
      if (showing.size() <= TEACHING_PHOTOS) {
        throw new BadInputException(
            "\"%s\" is in %d photos, and needs %d to learn from and more to score"
                .formatted(name, showing.size(), TEACHING_PHOTOS));
      }
      taughtFrom =
          showing.stream()
              .sorted(Comparator.comparingDouble(photo -> -largest(photo).area()))
              .limit(TEACHING_PHOTOS)
              .toList();
    }

    List<Photo> crops() {
      List<Photo> crops = new ArrayList<>();
      for (LabelledPhoto photo : taughtFrom) {
        PixelBox box = largest(photo);
        crops.add(
            new Photo(
                photo.image().toString(), ImageFiles.png(Pixels.cropped(photo.pixels(), box))));
      }
      return crops;
    }

    void add(LabelledPhoto photo, List<Detection> found) {
      List<PixelBox> claims =
          found.stream()
              .filter(each -> each.label().equals(TaughtThing.labelOf(name)))
              .map(Detection::box)
              .toList();
      List<PixelBox> truths = photo.boxesOf(label);
      if (truths.isEmpty()) {
        alarms.accept(claims.isEmpty() ? 0 : 1);
      } else if (!taughtFrom.contains(photo)) {
        hits.accept(anyCentreLiesIn(claims, truths) ? 1 : 0);
      }
    }

    Score score() {
      return Score.of(name, hits, alarms);
    }

    private PixelBox largest(LabelledPhoto photo) {
      return Collections.max(photo.boxesOf(label), Comparator.comparingDouble(PixelBox::area));
    }
  }

  private TeachBenchmark() {}

  /**
   * Runs the product's own teaching and perception, with all the classes in one home.
   *
   * @param eyes on a data folder of their own, which is left empty of things
   */
  public static List<Score> run(
      List<LabelledPhoto> photos,
      List<String> names,
      Eyes eyes,
      LanguageService language,
      Consumer<String> progress) {
    List<Tally> tallies = names.stream().map(name -> new Tally(name, photos)).toList();
    try {
      List<Target> targets = new ArrayList<>();
      for (Tally tally : tallies) {
        String phrase = eyes.teaching().teach(HOME, tally.name, tally.crops()).thing().label();
        targets.add(
            eyes.vocabulary()
                .resolve(
                    HOME,
                    new Target(
                        tally.label,
                        phrase,
                        List.of(),
                        null,
                        null,
                        language.profileOf(tally.label))));
      }
      Detector detector = eyes.detectorFor(HOME, targets);
      for (int done = 1; done <= photos.size(); done++) {
        LabelledPhoto photo = photos.get(done - 1);
        List<Detection> found = detector.detect(photo.pixels(), ObjectMap.MIN_SCORE);
        tallies.forEach(tally -> tally.add(photo, found));
        if (done % PHOTOS_BETWEEN_NOTES == 0) {
          progress.accept("Looked in " + done + " of " + photos.size() + " photos");
        }
      }
      return tallies.stream().map(Tally::score).toList();
    } finally {
      eyes.teaching().eraseAll(HOME);
    }
  }

  static boolean anyCentreLiesIn(List<PixelBox> claims, List<PixelBox> truths) {
    return claims.stream()
        .anyMatch(claim -> truths.stream().anyMatch(truth -> centreLiesIn(claim, truth)));
  }

  private static boolean centreLiesIn(PixelBox claim, PixelBox truth) {
    double x = (claim.left() + claim.right()) / 2;
    double y = (claim.top() + claim.bottom()) / 2;
    return x >= truth.left() && x <= truth.right() && y >= truth.top() && y <= truth.bottom();
  }
}
