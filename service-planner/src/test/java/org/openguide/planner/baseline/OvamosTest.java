package org.openguide.planner.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.Grid;
import org.openguide.planner.pouct.Pouct;

class OvamosTest {
  private static final Point2 START = new Point2(0, 0);

  private static int choice(List<Point2> candidates, double[] weights, Point2 frontier) {
    return new Pouct(10, 20_000, Pouct.Backup.MEAN, 1)
        .plan(new OvamosProblem(START, candidates, weights, frontier, true), 1000);
  }

  @Test
  void cellsWithinEpsilonMakeOneClusterWhoseBestCellStandsForIt() {
    Grid grid = new Grid(0.05, 0, 0, 20, 5);
    float[] values = new float[grid.size()];
    values[43] = 0.3f;
    values[45] = 0.6f;
    values[48] = 0.9f;
    values[50] = 0.01f;

    assertThat(ValueClusters.cluster(grid, values, 0.05f))
        .extracting(ValueClusters.Candidate::point)
        .containsExactly(grid.centre(48), grid.centre(45));
  }

  @Test
  void aNearFrontierIsTakenBeforeFarCandidates() {
    assertThat(
            choice(
                List.of(new Point2(8, 0), new Point2(0, 8)),
                new double[] {1, 1},
                new Point2(-1, 0)))
        .isEqualTo(2);
  }

  @Test
  void theLikelierCandidateIsTakenBeforeAFrontierThatIsNotWorthTheTrip() {
    assertThat(
            choice(
                List.of(new Point2(-3, 0), new Point2(3, 0)),
                new double[] {1, 9},
                new Point2(0, 30)))
        .isEqualTo(1);
  }
}
