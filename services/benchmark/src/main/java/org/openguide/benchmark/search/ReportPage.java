package org.openguide.benchmark.search;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** The report as one HTML page that needs no other file. */
public final class ReportPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>OpenGuide: TITLE</title>
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #1d2026; max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: 1.5rem 0 }
      caption, summary, figcaption b { font-weight: 600; text-align: left }
      caption { white-space: nowrap }
      th, td { padding: .25rem .7rem; border-bottom: 1px solid #d5d8dd; text-align: right }
      th:first-child { text-align: left }
      figure { margin: 1.5rem 0 }
      img, svg { max-width: 100%; height: auto }
      svg { font-size: 13px; vertical-align: top; margin: 0 1.5rem 1rem 0 }
      .note { background: #fff5d6; padding: .5rem .8rem }
      </style>
      <main>
      <h1>TITLE</h1>
      """;

  private final Writer out;

  ReportPage(Writer out) {
    this.out = out;
  }

  /** Returns the start of a page, up to its heading. */
  public static String head(String title) {
    return HEAD.replace("TITLE", title);
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  void begin(SearchSettings settings, SearchScores scores, List<EpisodeResult> results)
      throws IOException {
    out.write(head("Search benchmark"));
    out.write(
        "<p>Homes "
            + settings.firstHome()
            + " to "
            + settings.lastHome()
            + " of "
            + escape(String.valueOf(Path.of(settings.homes()).getFileName()))
            + ".</p>\n");
    out.write("<p class=\"note\">" + escape(String.join(" ", scores.notes())) + "</p>\n");
    out.write(
        Plots.bars("Success rate", scores.strategies(), StrategyScore::successRate, "successRate"));
    out.write(Plots.bars("MSPL", scores.strategies(), StrategyScore::mspl, "mspl"));
    out.write(Plots.successBySteps(scores.strategies(), results));
    for (Table table : Table.of(scores)) {
      out.write(table.asHtml());
    }
    out.write(
        """
        <h2>Maps</h2>
        <p>The true home, with the path in blue. Targets that were found are green, missing ones purple,
        and a wrong find is red. To the right is the strategy's own map, if it keeps one.</p>
        """);
  }

  void beginMaps(String strategy, int count, boolean open) throws IOException {
    out.write(
        "<details"
            + (open ? " open" : "")
            + "><summary>"
            + escape(strategy)
            + " ("
            + count
            + ")</summary>\n");
  }

  void map(EpisodeResult result, byte[] png) throws IOException {
    Cause cause = result.cause();
    String title =
        "Episode "
            + result.number()
            + ", home "
            + result.home()
            + ": "
            + (cause == null ? "success" : cause.words());
    out.write(
        "<figure><figcaption><b>" + title + ".</b> " + escape(story(result)) + "</figcaption>\n");
    out.write("<img loading=\"lazy\" alt=\"Map. " + title + "\" src=\"data:image/png;base64,");
    out.write(Base64.getEncoder().encodeToString(png));
    out.write("\"></figure>\n");
  }

  void endMaps() throws IOException {
    out.write("</details>\n");
  }

  void end() throws IOException {
    out.write("</main>\n</html>\n");
  }

  private static String story(EpisodeResult result) {
    StringBuilder story =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "Asked for %s. Steps: %d, blocked: %d. Walked %.1f m; the shortest walk is %.1f m.",
                String.join(", ", result.targets()),
                result.steps(),
                result.blockedSteps(),
                result.pathMetres(),
                result.shortestMetres()));
    result
        .missing()
        .forEach(
            (label, evidence) -> {
              String words = evidence.name().toLowerCase(Locale.ROOT).replace('_', ' ');
              story.append(" Missing: ").append(label).append(" (").append(words).append(").");
            });
    for (EpisodeResult.Find claim : result.claims()) {
      if (!claim.right()) {
        String near =
            claim.withinReach().isEmpty() ? "nothing" : String.join(", ", claim.withinReach());
        story.append(" Within reach of the wrong find: ").append(near).append('.');
      }
    }
    return story.toString();
  }
}
