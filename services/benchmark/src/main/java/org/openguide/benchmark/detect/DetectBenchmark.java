package org.openguide.benchmark.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;

/** Measures average precision and time. */
public final class DetectBenchmark {
  private static final double MIN_SCORE = 0.05;
  private static final int PHOTOS_BETWEEN_NOTES = 20;

  private DetectBenchmark() {}

  /** Scores each detector. They take turns on each photo, so that a busy spell slows all alike. */
  public static List<DetectorScore> run(
      List<LabelledPhoto> photos, List<Detector> detectors, Consumer<String> progress) {
    List<String> labels =
        photos.stream()
            .flatMap(photo -> photo.things().stream())
            .map(Detection::label)
            .filter(detectors.getFirst().labels()::contains)
            .distinct()
            .sorted()
            .toList();
    if (labels.isEmpty()) {
      throw new BadInputException("the labels name no class that the detector knows");
    }
    List<Run> runs = detectors.stream().map(Run::new).toList();
    for (int done = 1; done <= photos.size(); done++) {
      ColourImage image = photos.get(done - 1).pixels();
      runs.forEach(run -> run.add(image));
      if (done % PHOTOS_BETWEEN_NOTES == 0) {
        progress.accept("Detected in " + done + " of " + photos.size() + " photos");
      }
    }
    List<List<Detection>> truths = photos.stream().map(LabelledPhoto::things).toList();
    return runs.stream().map(run -> run.score(labels, truths)).toList();
  }

  /** Returns the median time of a detector on one picture, once it is warm. */
  public static double millis(Detector detector, ColourImage image, int repeats) {
    var run = new Run(detector);
    for (int i = 0; i < repeats; i++) {
      run.add(image);
    }
    return run.medianMillis();
  }

  private static final class Run {
    private final Detector detector;
    private final List<List<Detection>> found = new ArrayList<>();
    private final DescriptiveStatistics millis = new DescriptiveStatistics();

    Run(Detector detector) {
      this.detector = detector;
    }

    void add(ColourImage image) {
      long start = System.nanoTime();
      found.add(detector.detect(image, MIN_SCORE));
      millis.addValue((System.nanoTime() - start) / 1e6);
    }

    double medianMillis() {
      return Math.round(10 * millis.getPercentile(50)) / 10.0;
    }

    DetectorScore score(List<String> labels, List<List<Detection>> truths) {
      List<DetectorScore.OneClass> classes = new ArrayList<>();
      for (String label : labels) {
        PrecisionCurve curve = PrecisionCurve.of(label, truths, found);
        classes.add(
            new DetectorScore.OneClass(label, curve.things(), curve.averagePrecision(), curve));
      }
      double sum = classes.stream().mapToDouble(DetectorScore.OneClass::averagePrecision).sum();
      return new DetectorScore(sum / classes.size(), medianMillis(), List.copyOf(classes));
    }
  }
}
