package org.openguide.benchmark.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Figures in rows, the first of which holds the headings. */
public record Table(String title, List<List<String>> rows) {

  static List<Table> of(SearchScores scores) {
    return Stream.of(figures(scores), failures(scores), classes(scores))
        .filter(table -> table.rows.size() > 1)
        .toList();
  }

  public String asHtml() {
    StringBuilder html =
        new StringBuilder("<table><caption>" + ReportPage.escape(title) + "</caption>\n");
    for (int row = 0; row < rows.size(); row++) {
      html.append("<tr>");
      List<String> cells = rows.get(row);
      for (int column = 0; column < cells.size(); column++) {
        String tag = row == 0 || column == 0 ? "th" : "td";
        html.append("<" + tag + ">" + ReportPage.escape(cells.get(column)) + "</" + tag + ">");
      }
      html.append("</tr>\n");
    }
    return html + "</table>\n";
  }

  public String asText() {
    StringBuilder text = new StringBuilder(title).append('\n');
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        String padding = " ".repeat(width(column) - row.get(column).length());
        text.append("  ")
            .append(column == 0 ? row.get(column) + padding : padding + row.get(column));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }

  private static Table figures(SearchScores scores) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("strategy", "success", "MSPL", "progress", "wrong finds", "blocked", "steps"));
    for (StrategyScore score : scores.strategies()) {
      rows.add(
          List.of(
              score.name(),
              withInterval(score.successRate(), score.interval("successRate")),
              withInterval(score.mspl(), score.interval("mspl")),
              String.format(Locale.ROOT, "%.3f", score.progress()),
              withInterval(score.falseFindRate(), score.interval("falseFindRate")),
              String.format(Locale.ROOT, "%.2f", score.collisions()),
              String.format(Locale.ROOT, "%.0f", score.meanSteps())));
    }
    return new Table(
        String.format(
            Locale.ROOT,
            "Episodes: %d, homes: %d, seed: %d (95%% intervals in brackets)",
            scores.strategies().getFirst().episodes(),
            scores.homes() - scores.homesWithoutEpisodes().size(),
            scores.seed()),
        rows);
  }

  private static Table failures(SearchScores scores) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("cause", scores, StrategyScore::name));
    for (Cause cause : Cause.values()) {
      if (scores.strategies().stream().anyMatch(score -> score.failuresBy(cause) > 0)) {
        rows.add(row(cause.words(), scores, score -> Integer.toString(score.failuresBy(cause))));
      }
    }
    return new Table("Failed episodes", rows);
  }

  private static Table classes(SearchScores scores) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("class", "homes with it", "not eligible"));
    for (SearchScores.ClassCount count : scores.classes()) {
      if (count.presentButNotEligible() > 0) {
        rows.add(
            List.of(
                count.label(),
                Integer.toString(count.present()),
                Integer.toString(count.presentButNotEligible())));
      }
    }
    return new Table("What this camera cannot find, and so is never asked for", rows);
  }

  private static List<String> row(
      String heading, SearchScores scores, Function<StrategyScore, String> cell) {
    return Stream.concat(Stream.of(heading), scores.strategies().stream().map(cell)).toList();
  }

  public static String withInterval(double value, Interval interval) {
    return String.format(Locale.ROOT, "%.3f (%.2f-%.2f)", value, interval.low(), interval.high());
  }
}
