package org.openguide.benchmark.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The report's plots, as inline SVG. A strategy has the same colour in each. */
public final class Plots {
  /** One strategy's figure. */
  public record Bar(String name, double value, Interval interval) {}

  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#6a3d9a", "#777777",
          "#a6a600", "#7f4f24");
  private static final int LEFT = 160;
  private static final int TOP = 30;
  private static final int WIDTH = 340;
  private static final int ROW = 26;
  private static final int CURVE_HEIGHT = 220;

  private final StringBuilder svg = new StringBuilder();

  private Plots(String title, int width, int height) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg role=\"img\" aria-label=\"%1$s\" width=\"%2$d\" viewBox=\"0 0 %2$d %3$d\"><text y=\"16\" font-weight=\"600\">%1$s</text>",
            title,
            width,
            height));
  }

  static String bars(
      String title,
      List<StrategyScore> scores,
      ToDoubleFunction<StrategyScore> value,
      String figure) {
    return bars(
        title,
        scores.stream()
            .map(score -> new Bar(score.name(), value.applyAsDouble(score), score.interval(figure)))
            .toList());
  }

  public static String bars(String title, List<Bar> scores) {
    int bottom = TOP + ROW * scores.size();
    Plots plot = new Plots(title + ", with 95% intervals", LEFT + WIDTH + 20, bottom + 24);
    for (int quarter = 0; quarter <= 4; quarter++) {
      double x = LEFT + WIDTH * quarter / 4.0;
      plot.line("#d5d8dd", 1, x, TOP, x, bottom);
      plot.text(x, bottom + 16, "middle", Double.toString(quarter / 4.0));
    }
    for (int i = 0; i < scores.size(); i++) {
      Bar score = scores.get(i);
      double y = TOP + ROW * (i + 0.5);
      Interval interval = score.interval();
      plot.text(LEFT - 8, y + 4, "end", score.name());
      plot.line(colour(i), 18, LEFT, y, LEFT + WIDTH * score.value(), y);
      plot.line("#1d2026", 2, LEFT + WIDTH * interval.low(), y, LEFT + WIDTH * interval.high(), y);
    }
    return plot.finish();
  }

  /** Draws for each name a series of at least two values from 0 to 1, numbered from 1. */
  public static String lines(String title, Map<String, List<Double>> series) {
    int left = 40;
    int right = LEFT + WIDTH;
    int bottom = TOP + CURVE_HEIGHT;
    Plots plot =
        new Plots(title, right + LEFT + 50, Math.max(bottom, TOP + 20 * series.size()) + 24);
    for (int fifth = 0; fifth <= 5; fifth++) {
      double y = bottom - CURVE_HEIGHT * fifth / 5.0;
      plot.line("#d5d8dd", 1, left, y, right, y);
      plot.text(left - 6, y + 4, "end", Double.toString(fifth / 5.0));
    }
    int row = 0;
    for (Map.Entry<String, List<Double>> line : series.entrySet()) {
      List<Double> values = line.getValue();
      double[] points = new double[2 * values.size()];
      for (int i = 0; i < values.size(); i++) {
        points[2 * i] = left + (right - left) * i / (values.size() - 1.0);
        points[2 * i + 1] = bottom - CURVE_HEIGHT * values.get(i);
        plot.text(points[2 * i], bottom + 16, "middle", row == 0 ? Integer.toString(i + 1) : "");
      }
      plot.line(colour(row), 2, points);
      plot.line(colour(row), 4, right + 16, TOP + 20 * row, right + 36, TOP + 20 * row);
      plot.text(right + 42, TOP + 20 * row++ + 4, "start", line.getKey());
    }
    return plot.finish();
  }

  static String successBySteps(List<StrategyScore> scores, List<EpisodeResult> results) {
    int left = 40;
    int right = LEFT + WIDTH;
    int bottom = TOP + CURVE_HEIGHT;
    Plots plot =
        new Plots(
            "Share of episodes won within so many steps",
            right + LEFT + 50,
            Math.max(bottom, TOP + 20 * scores.size()) + 24);
    for (int fifth = 0; fifth <= 5; fifth++) {
      double y = bottom - CURVE_HEIGHT * fifth / 5.0;
      plot.line("#d5d8dd", 1, left, y, right, y);
      plot.text(left - 6, y + 4, "end", Double.toString(fifth / 5.0));
      plot.text(
          left + (right - left) * fifth / 5.0,
          bottom + 16,
          "middle",
          Integer.toString(EpisodeRun.STEP_LIMIT * fifth / 5));
    }
    for (int i = 0; i < scores.size(); i++) {
      StrategyScore score = scores.get(i);
      List<Double> points = new ArrayList<>(List.of((double) left, (double) bottom));
      int[] wins =
          results.stream()
              .filter(result -> result.succeeded() && result.strategy().equals(score.name()))
              .mapToInt(EpisodeResult::steps)
              .sorted()
              .toArray();
      double rise = (double) CURVE_HEIGHT / score.episodes();
      for (int steps : wins) {
        double x = left + (right - left) * (double) steps / EpisodeRun.STEP_LIMIT;
        points.addAll(List.of(x, points.getLast(), x, points.getLast() - rise));
      }
      points.addAll(List.of((double) right, points.getLast()));
      plot.line(colour(i), 2, points.stream().mapToDouble(Double::doubleValue).toArray());
      plot.line(colour(i), 4, right + 16, TOP + 20 * i, right + 36, TOP + 20 * i);
      plot.text(right + 42, TOP + 20 * i + 4, "start", score.name());
    }
    return plot.finish();
  }

  private static String colour(int strategy) {
    return COLOURS.get(strategy % COLOURS.size());
  }

  private void line(String colour, int width, double... coordinates) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"%d\" points=\"",
            colour,
            width));
    for (double coordinate : coordinates) {
      svg.append(String.format(Locale.ROOT, "%.1f ", coordinate));
    }
    svg.append("\"/>");
  }

  private void text(double x, double y, String anchor, String text) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
            x,
            y,
            anchor,
            ReportPage.escape(text)));
  }

  private String finish() {
    return svg + "</svg>\n";
  }
}
