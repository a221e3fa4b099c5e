package org.openguide.benchmark.detect;

import static org.openguide.benchmark.search.ReportPage.escape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openguide.contracts.BadInputException;

/** Writes the figures as one page with plots. */
public final class DetectReport {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>OpenGuide detection benchmark</title>
      <body style="font: 16px/1.45 system-ui, sans-serif; color: #1d2026; max-width: 64rem; margin: 2rem auto">
      <main>
      <h1>Detection benchmark</h1>
      """;

  private final Path page;

  /** Makes the folder at once, so that a long run cannot end with nowhere to write. */
  public DetectReport(Path folder) {
    page = folder.resolve("index.html");
    write("");
  }

  public Path page() {
    return page;
  }

  public void write(DetectorScore usual, DetectorScore reference) {
    var html =
        new StringBuilder("<p>Precision (up) against recall (across), each from 0 to 1.</p>\n");
    html.append(
        String.format(
            Locale.ROOT,
            "<p>Default, solid blue: mean %.3f, %.0f ms a frame. ",
            usual.meanAveragePrecision(),
            usual.millis()));
    html.append(
        String.format(
            Locale.ROOT,
            "Reference, dashed: %.3f, %.0f ms.</p>\n",
            reference.meanAveragePrecision(),
            reference.millis()));
    for (int i = 0; i < usual.classes().size(); i++) {
      DetectorScore.OneClass own = usual.classes().get(i);
      DetectorScore.OneClass theirs = reference.classes().get(i);
      html.append(
          String.format(
              Locale.ROOT,
              """
              <figure style="display: inline-block; margin: .6rem"><svg width="180" height="180" viewBox="-2 -2 104 104" fill="none" aria-hidden="true">
              <rect width="100" height="100" stroke="#d5d8dd"/><polyline points="%s" stroke="#1f5fbf"/><polyline points="%s" stroke="#1d2026" stroke-dasharray="2"/></svg>
              <figcaption><b>%s</b> (%d)<br>%.3f against %.3f</figcaption></figure>
              """,
              points(own.curve()),
              points(theirs.curve()),
              escape(own.label()),
              own.things(),
              own.averagePrecision(),
              theirs.averagePrecision()));
    }
    write(html.toString());
  }

  public void write(List<TeachBenchmark.Score> scores) {
    var html =
        new StringBuilder("<table cellpadding=\"6\"><tr><th>Thing<th>Recall<th>False alarms\n");
    for (TeachBenchmark.Score score : scores) {
      html.append("<tr><th>")
          .append(escape(score.label()))
          .append(bar(score.recall(), score.framesWith()));
      html.append(bar(score.falseAlarmRate(), score.framesWithout())).append('\n');
    }
    write(html + "</table>\n");
  }

  private static String bar(double share, int frames) {
    return String.format(
        Locale.ROOT, "<td><meter value=\"%.3f\"></meter> %.2f of %d frames", share, share, frames);
  }

  private static String points(PrecisionCurve curve) {
    var points = new StringBuilder();
    double step = 100.0 / curve.things();
    for (int i = 0; i < curve.precisions().size(); i++) {
      double y = 100 * (1 - curve.precisions().get(i));
      points.append(
          String.format(Locale.ROOT, "%.1f,%.1f %.1f,%.1f ", i * step, y, (i + 1) * step, y));
    }
    return points + String.format(Locale.ROOT, "%.1f,100", curve.precisions().size() * step);
  }

  private void write(String body) {
    try {
      Files.createDirectories(page.toAbsolutePath().resolve("..").normalize());
      Files.writeString(page, HEAD + body + "</main>\n");
    } catch (IOException fault) {
      throw new BadInputException("cannot write the report " + page, fault);
    }
  }
}
