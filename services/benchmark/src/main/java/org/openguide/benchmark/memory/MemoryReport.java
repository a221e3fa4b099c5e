package org.openguide.benchmark.memory;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.openguide.benchmark.search.Cause;
import org.openguide.benchmark.search.Plots;
import org.openguide.benchmark.search.ReportPage;
import org.openguide.contracts.BadInputException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes index.html, searches.jsonl and the map of each failed search. Maps come from any thread.
 */
final class MemoryReport {
  private final Path folder;

  MemoryReport(Path folder) {
    this.folder = folder;
    // An earlier run's maps would pass for failures of this one.
    try (DirectoryStream<Path> old =
        Files.newDirectoryStream(
            Files.createDirectories(folder.resolve("maps")), "task-[0-9]*-*.png")) {
      for (Path map : old) {
        Files.delete(map);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void addMap(SearchResult result, BufferedImage map) {
    try {
      ImageIO.write(map, "png", folder.resolve(mapOf(result)).toFile());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void finish(MemoryScores scores, List<MemoryBenchmark.Outcome> outcomes) {
    List<SearchResult> results =
        outcomes.stream().flatMap(outcome -> outcome.searches().stream()).toList();
    StringBuilder page = new StringBuilder(ReportPage.head("Memory benchmark"));
    page.append("<p class=\"note\">")
        .append(ReportPage.escape(String.join(" ", scores.notes())))
        .append("</p>\n");
    page.append(bars("Success rate", "successRate", MemoryScores.Score::successRate, scores));
    page.append(bars("SPL", "spl", MemoryScores.Score::spl, scores));
    if (scores.protocol() != Protocol.UNSEEN) {
      Map<String, List<Double>> series = new LinkedHashMap<>();
      scores.strategies().forEach(score -> series.put(score.name(), score.splByPosition()));
      page.append(Plots.lines("SPL of each search in turn", series));
    }
    scores.tables().forEach(table -> page.append(table.asHtml()));
    page.append(
        "<h2>Maps of failed searches</h2>\n<p>The true home, with the path in blue and the thing in purple. To the right is the robot's own map.</p>\n");
    for (MemoryScores.Score score : scores.strategies()) {
      page.append("<details><summary>")
          .append(ReportPage.escape(score.name()))
          .append("</summary>\n");
      results.stream()
          .filter(result -> result.strategy().equals(score.name()))
          .forEach(result -> page.append(figure(result)));
      page.append("</details>\n");
    }
    try {
      Files.writeString(folder.resolve("index.html"), page.append("</main>\n</html>\n"));
      Files.write(
          folder.resolve("searches.jsonl"),
          results.stream().map(JsonMapper.shared()::writeValueAsString).toList());
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private static String bars(
      String title,
      String figure,
      ToDoubleFunction<MemoryScores.Score> value,
      MemoryScores scores) {
    return Plots.bars(
        title,
        scores.strategies().stream()
            .map(
                score ->
                    new Plots.Bar(score.name(), value.applyAsDouble(score), score.interval(figure)))
            .toList());
  }

  private static String figure(SearchResult result) {
    Cause cause = result.cause();
    if (cause == null || cause == Cause.CRASHED) {
      return "";
    }
    return String.format(
        Locale.ROOT,
        "<figure><figcaption><b>Task %d, home %d, search %d: %s.</b> Asked for %s. Steps: %d. Walked %.1f m; the shortest walk is %.1f m.</figcaption>%n<img loading=\"lazy\" alt=\"Map of this search\" src=\"%s\"></figure>%n",
        result.task(),
        result.home(),
        result.position() + 1,
        cause.words(),
        ReportPage.escape(result.request()),
        result.steps(),
        result.pathMetres(),
        result.shortestMetres(),
        mapOf(result));
  }

  private static String mapOf(SearchResult result) {
    return "maps/task-"
        + result.task()
        + "-"
        + (result.position() + 1)
        + "-"
        + result.strategy().replaceAll("[^a-z-]", "_")
        + ".png";
  }

  private BadInputException unwritable(IOException cause) {
    return new BadInputException(
        "cannot write the report in " + folder + ": " + cause.getMessage(), cause);
  }
}
