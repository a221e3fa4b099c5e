package org.openguide.benchmark.speed;

import java.util.stream.Stream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.planner.baseline.OvamosProblem;
import org.openguide.planner.pouct.Pouct;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The product's solver on the paper's problem as printed, with random rollouts and no end. */
@State(Scope.Thread)
public class PouctSpeed {
  private static final int SIMULATIONS = 10_000;
  private static final int[][] CANDIDATES = {
    {1, 1}, {3, 8}, {5, 2}, {7, 7}, {9, 1}, {2, 5}, {8, 4}, {4, 6}, {6, 9}, {9, 9}
  };

  private final Pouct solver = new Pouct(10, SIMULATIONS, Pouct.Backup.MEAN, 1);
  private final OvamosProblem problem =
      new OvamosProblem(
          new Point2(5, 5),
          Stream.of(CANDIDATES).map(point -> new Point2(point[0], point[1])).toList(),
          Stream.of(CANDIDATES).mapToDouble(_ -> 1).toArray(),
          new Point2(0, 9),
          false);

  @Benchmark
  @OperationsPerInvocation(SIMULATIONS)
  public int plan() {
    return solver.plan(problem, 1000);
  }
}
