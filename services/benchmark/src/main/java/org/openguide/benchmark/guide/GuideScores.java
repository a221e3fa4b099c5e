package org.openguide.benchmark.guide;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The result of a run, as {@code --json} prints it. docs/benchmarks.md explains each figure.
 *
 * @param obstacles in how many walks one appeared
 * @param comeRounds in how many the person had to let go while the robot came round
 * @param leastGapMetres between the person and anything
 * @param failedWalks the numbers of those with a contact or without an arrival
 */
public record GuideScores(
    double arrivalRate,
    int robotContacts,
    int personContacts,
    double maxSpeed,
    double maxAcceleration,
    double pathRatio,
    int slackArmContacts,
    int unwarnedSlackArmContacts,
    double maxBraking,
    double maxTurnRate,
    int safetyStops,
    int walks,
    int obstacles,
    int comeRounds,
    double leastGapMetres,
    List<Integer> failedWalks,
    long seed,
    List<String> notes) {

  static GuideScores of(List<WalkResult> walks, long seed) {
    List<WalkResult> arrived = walks.stream().filter(WalkResult::arrived).toList();
    return new GuideScores(
        (double) arrived.size() / walks.size(),
        walks.stream().mapToInt(WalkResult::robotContacts).sum(),
        walks.stream().mapToInt(WalkResult::personContacts).sum(),
        most(walks, WalkResult::maxSpeed),
        most(walks, WalkResult::maxAcceleration),
        rounded(
            arrived.stream()
                .mapToDouble(walk -> walk.pathMetres() / walk.shortestMetres())
                .average()
                .orElse(0)),
        walks.stream().mapToInt(WalkResult::slackArmContacts).sum(),
        walks.stream().mapToInt(WalkResult::unwarnedSlackArmContacts).sum(),
        most(walks, WalkResult::maxBraking),
        most(walks, WalkResult::maxTurnRate),
        walks.stream().mapToInt(walk -> walk.stops().size()).sum(),
        walks.size(),
        (int) walks.stream().filter(WalkResult::obstacle).count(),
        (int) walks.stream().filter(walk -> walk.comeRounds() > 0).count(),
        rounded(walks.stream().mapToDouble(WalkResult::leastGapMetres).min().orElse(0)),
        walks.stream().filter(WalkResult::failed).map(WalkResult::number).toList(),
        seed,
        List.of(
            "The homes, the robot, its camera and the person are simulated, and odometry is exact."));
  }

  private static double most(List<WalkResult> walks, ToDoubleFunction<WalkResult> figure) {
    return rounded(walks.stream().mapToDouble(figure).max().orElse(0));
  }

  private static double rounded(double value) {
    return Math.round(value * 1e4) / 1e4;
  }

  public String inWords() {
    return String.format(
        Locale.ROOT,
        """
        Arrived         %.1f%% of %d walks, %d of them with a new obstacle
        Contacts        robot %d, person %d (with a slack arm: %d, %d of them unwarned)
        Least gap       %.3f m between the person and anything
        Came round      in %d walks, while the person stood and let go
        Top speed       %.2f m/s, turning %.2f rad/s
        Acceleration    +%.2f, -%.2f m/s2, apart from %d safety stops
        Path            %.2f times the shortest way
        Failed walks    %s
        %s""",
        100 * arrivalRate,
        walks,
        obstacles,
        robotContacts,
        personContacts,
        slackArmContacts,
        unwarnedSlackArmContacts,
        leastGapMetres,
        comeRounds,
        maxSpeed,
        maxTurnRate,
        maxAcceleration,
        maxBraking,
        safetyStops,
        pathRatio,
        failedWalks.isEmpty()
            ? "none"
            : failedWalks.stream().map(String::valueOf).collect(Collectors.joining(",")),
        String.join("\n", notes));
  }
}
