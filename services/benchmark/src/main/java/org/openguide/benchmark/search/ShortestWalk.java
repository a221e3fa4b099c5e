package org.openguide.benchmark.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.openguide.contracts.map.Grid;
import org.openguide.simulator.truth.ReachableFloor;

/**
 * The shortest walk that passes a goal of every target, in any order: Dijkstra's search over pairs
 * of a cell and the set of targets found so far. Moves go in 32 directions, so that a straight walk
 * is overrated by at most 1.3%.
 */
public final class ShortestWalk {
  private static final int LONGEST_MOVE_CELLS = 3;
  private static final double UNITS_PER_METRE = 100_000;

  /** The cells on the way are given as offsets, the end among them. */
  private record Move(int offset, int units, List<Integer> crossed) {}

  private ShortestWalk() {}

  /** Returns infinity if some target has no goal. */
  public static double metres(
      ReachableFloor floor, int startCell, List<IntStream> goalCellsOfEachTarget) {
    int targets = goalCellsOfEachTarget.size();
    int all = (1 << targets) - 1;
    int[] goalsAt = new int[floor.grid().size()];
    for (int target = 0; target < targets; target++) {
      int bit = 1 << target;
      goalCellsOfEachTarget.get(target).forEach(cell -> goalsAt[cell] |= bit);
    }
    List<Move> moves = moves(floor.grid());
    int[] best = new int[goalsAt.length << targets];
    Arrays.fill(best, Integer.MAX_VALUE);
    // An entry is a distance in its high half and a state in its low half.
    PriorityQueue<Long> open = new PriorityQueue<>();
    int start = (startCell << targets) | goalsAt[startCell];
    best[start] = 0;
    open.add((long) start);
    while (!open.isEmpty()) {
      long entry = open.remove();
      int units = (int) (entry >> Integer.SIZE);
      int state = (int) entry;
      if ((state & all) == all) {
        return units / UNITS_PER_METRE;
      }
      if (units > best[state]) {
        continue;
      }
      int cell = state >> targets;
      for (Move move : moves) {
        int end = cell + move.offset();
        int next = (end << targets) | (state & all) | goalsAt[end];
        if (units + move.units() < best[next] && isClear(floor, cell, move)) {
          best[next] = units + move.units();
          open.add(((long) best[next] << Integer.SIZE) | next);
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static boolean isClear(ReachableFloor floor, int cell, Move move) {
    for (int offset : move.crossed()) {
      if (!floor.contains(cell + offset)) {
        return false;
      }
    }
    return true;
  }

  private static List<Move> moves(Grid grid) {
    List<Move> moves = new ArrayList<>();
    for (int rows = -LONGEST_MOVE_CELLS; rows <= LONGEST_MOVE_CELLS; rows++) {
      for (int columns = -LONGEST_MOVE_CELLS; columns <= LONGEST_MOVE_CELLS; columns++) {
        if (ArithmeticUtils.gcd(rows, columns) != 1) {
          continue;
        }
        int stages = Math.max(Math.abs(rows), Math.abs(columns));
        List<Integer> crossed = new ArrayList<>();
        for (int stage = stages; stage > 0; stage--) {
          float share = (float) stage / stages;
          crossed.add(Math.round(rows * share) * grid.width() + Math.round(columns * share));
        }
        int units = (int) (Math.hypot(rows, columns) * grid.cellMetres() * UNITS_PER_METRE);
        moves.add(new Move(crossed.getFirst(), units, crossed));
      }
    }
    return moves;
  }
}
