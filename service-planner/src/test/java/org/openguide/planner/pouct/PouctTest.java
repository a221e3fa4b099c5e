package org.openguide.planner.pouct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PouctTest {
  private static final int LISTEN = 0;
  private static final int OPEN_LEFT = 1;
  private static final int HORIZON = 4;

  /** Kaelbling's Tiger, which ends when a door is opened. State 0 is a tiger on the left. */
  private record Tiger(double leftBelief) implements Problem {
    @Override
    public int actionCount() {
      return 3;
    }

    @Override
    public long sampleState(FastRandom random) {
      return random.nextFloat() < leftBelief ? 0 : 1;
    }

    @Override
    public long step(long state, int action, FastRandom random, Outcome outcome) {
      outcome.discount = 0.95;
      outcome.terminal = action != LISTEN;
      outcome.observation = (int) (random.nextFloat() < 0.85 ? state : 1 - state);
      outcome.reward = action == LISTEN ? -1 : (action == OPEN_LEFT) == (state == 0) ? -100 : 10;
      return state;
    }
  }

  /** The exact value of each action, by expanding every belief. */
  private static double[] exactValues(double left, int steps) {
    double listening = -1;
    if (steps > 1) {
      double hearLeft = 0.85 * left + 0.15 * (1 - left);
      listening += 0.95 * hearLeft * best(exactValues(0.85 * left / hearLeft, steps - 1));
      listening +=
          0.95 * (1 - hearLeft) * best(exactValues(0.15 * left / (1 - hearLeft), steps - 1));
    }
    return new double[] {listening, 10 - 110 * left, 110 * left - 100};
  }

  private static double best(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0", "0.85, 0", "0.15, 0", "0.995, 2", "0.005, 1"})
  void findsTigersOptimalActionAndItsValue(double left, int optimal) {
    double[] exact = exactValues(left, HORIZON);
    assertThat(exact[optimal]).isEqualTo(best(exact));
    for (Pouct.Backup backup : Pouct.Backup.values()) {
      Pouct solver = new Pouct(HORIZON, 300_000, backup, 1);
      assertThat(solver.plan(new Tiger(left), 110)).isEqualTo(optimal);
      assertThat(solver.value(optimal)).isCloseTo(exact[optimal], within(1.0));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPlanAllocatesNothingOnceTheTreeHasItsArrays(Pouct.Backup backup) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Pouct solver = new Pouct(HORIZON, 50_000, backup, 1);
    Tiger tiger = new Tiger(0.5);
    solver.plan(tiger, 110);

    long before = threads.getCurrentThreadAllocatedBytes();
    solver.plan(tiger, 110);

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
  }
}
