package org.openguide.benchmark.guide;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.openguide.benchmark.search.ReportPage;
import org.openguide.contracts.BadInputException;
import tools.jackson.databind.json.JsonMapper;

/** Writes index.html, which needs no other file, and walks.jsonl. */
final class GuideReport {
  private static final int BARS = 12;

  private final Path folder;
  private final Map<Integer, byte[]> maps = new ConcurrentHashMap<>();

  GuideReport(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void addMap(int walk, BufferedImage map) {
    var png = new ByteArrayOutputStream();
    try {
      ImageIO.write(map, "png", png);
    } catch (IOException e) {
      throw unwritable(e);
    }
    maps.put(walk, png.toByteArray());
  }

  void finish(GuideScores scores, List<WalkResult> walks) {
    var page = new StringBuilder(ReportPage.head("Guiding benchmark"));
    page.append("<pre>").append(ReportPage.escape(scores.inWords())).append("</pre>\n");
    page.append(
        histogram(
            "The person's least gap, in metres",
            walks.stream().mapToDouble(WalkResult::leastGapMetres),
            -0.03,
            0.03));
    page.append(
        histogram(
            "Path over shortest way",
            walks.stream()
                .filter(WalkResult::arrived)
                .mapToDouble(walk -> walk.pathMetres() / walk.shortestMetres()),
            0.9,
            0.1));
    for (WalkResult walk : walks) {
      byte[] png = maps.get(walk.number());
      if (png != null) {
        page.append(
            String.format(
                Locale.ROOT,
                """
                <h2>Walk %d in home %d: %s</h2>
                <p>Contacts: robot %d, person %d, slack arm %d. Blue is the robot, orange the person, grey the slack arm.</p>
                <img alt="The walk on the true home" style="max-width: 100%%" src="data:image/png;base64,%s">
                <p>Spoken: %s</p>
                """,
                walk.number(),
                walk.home(),
                walk.outcome(),
                walk.robotContacts(),
                walk.personContacts(),
                walk.slackArmContacts(),
                Base64.getEncoder().encodeToString(png),
                ReportPage.escape(String.join(" ", walk.spoken()))));
      }
    }
    try {
      Files.writeString(folder.resolve("index.html"), page.append("</main>\n"));
      Files.write(
          folder.resolve("walks.jsonl"),
          walks.stream().map(JsonMapper.shared()::writeValueAsString).toList());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** The first and last bars take whatever lies beyond them. */
  private static String histogram(String title, DoubleStream values, double from, double barWidth) {
    int[] counts = new int[BARS];
    values.forEach(
        value -> counts[Math.clamp((long) Math.floor((value - from) / barWidth), 0, BARS - 1)]++);
    int most = Math.max(1, Arrays.stream(counts).max().orElseThrow());
    var svg =
        new StringBuilder(
            "<svg role=\"img\" width=\"460\" height=\"200\" font-size=\"12\"><title>%1$s</title><text y=\"14\" font-weight=\"600\">%1$s (walks)</text>"
                .formatted(title));
    for (int bar = 0; bar < BARS; bar++) {
      int height = 130 * counts[bar] / most;
      svg.append(
          String.format(
              Locale.ROOT,
              "<g transform=\"translate(%d 175)\" text-anchor=\"middle\"><rect y=\"-%2$d\" width=\"33\" height=\"%2$d\" fill=\"#1f6fd0\"/>"
                  + "<text x=\"16\" y=\"-%3$d\">%4$d</text><text y=\"16\">%5$.2f</text></g>",
              18 + 35 * bar,
              height,
              height + 4,
              counts[bar],
              from + bar * barWidth));
    }
    return svg.append("</svg>\n").toString();
  }

  private BadInputException unwritable(IOException cause) {
    return new BadInputException(
        "cannot write the report in " + folder + ": " + cause.getMessage(), cause);
  }
}
