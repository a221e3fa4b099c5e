package org.openguide.mapping.drift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.Grid;
import org.openguide.mapping.grid.Grids;

/** For each heading, every pair of a seen and a mapped facet that face alike votes for a place. */
final class PoseVotes {
  private static final int HEADINGS = 120;
  private static final int FACING_SPREAD = 3;
  private static final double CELL_METRES = 0.2;
  private static final int MOST_VOTERS = 200;
  private static final int PEAKS_FOR_A_HEADING = 6;
  private static final int MOST_POSES = 24;

  private record Peak(Pose2 pose, int votes) {}

  private final List<List<Point2>> byFacing = new ArrayList<>();
  private final Grid grid;
  private final int[] votes;
  private final int[] lastVoter;
  private int voter;

  private PoseVotes(List<Facet> known, Grid floor) {
    Point2 low = floor.centre(0);
    Point2 high = floor.centre(floor.size() - 1);
    grid =
        Grids.covering(
            new Extent(low.x(), low.y(), 0, high.x(), high.y(), 0).padded(2), CELL_METRES);
    votes = new int[grid.size()];
    lastVoter = new int[grid.size()];
    for (int facing = 0; facing < HEADINGS; facing++) {
      byFacing.add(new ArrayList<>());
    }
    for (Facet facet : known) {
      for (int off = -FACING_SPREAD; off <= FACING_SPREAD; off++) {
        byFacing.get(Math.floorMod(step(facet) + off, HEADINGS)).add(facet.at());
      }
    }
  }

  /** Returns rough poses for the scan's robot, the likeliest first and no two alike. */
  static List<Pose2> likeliest(Scan scan, List<Facet> known, Grid floor) {
    var ballot = new PoseVotes(known, floor);
    List<Peak> peaks = new ArrayList<>();
    for (int heading = 0; heading < HEADINGS; heading++) {
      double yaw = heading * 2 * Math.PI / HEADINGS;
      ballot.count(scan.movedTo(new Pose2(0, 0, yaw)).facets());
      ballot.takePeaks(yaw, peaks);
    }
    peaks.sort(Comparator.comparingInt(Peak::votes).reversed());
    List<Pose2> poses = new ArrayList<>();
    for (Peak peak : peaks) {
      if (poses.size() < MOST_POSES
          && poses.stream().noneMatch(pose -> pose.isNear(peak.pose, 0.35, 0.25))) {
        poses.add(peak.pose);
      }
    }
    return poses;
  }

  private void count(List<Facet> seen) {
    Arrays.fill(votes, 0);
    for (int i = 0; i < seen.size(); i += 1 + seen.size() / MOST_VOTERS) {
      Facet facet = seen.get(i);
      voter++;
      for (Point2 at : byFacing.get(Math.floorMod(step(facet), HEADINGS))) {
        int cell = grid.cellAt(at.x() - facet.at().x(), at.y() - facet.at().y());
        if (cell >= 0 && lastVoter[cell] != voter) {
          lastVoter[cell] = voter;
          votes[cell]++;
        }
      }
    }
  }

  private void takePeaks(double yawRadians, List<Peak> peaks) {
    for (int taken = 0; taken < PEAKS_FOR_A_HEADING; taken++) {
      int best = 0;
      for (int cell = 1; cell < votes.length; cell++) {
        best = votes[cell] > votes[best] ? cell : best;
      }
      peaks.add(new Peak(Pose2.at(grid.centre(best), yawRadians), votes[best]));
      votes[best] = 0;
    }
  }

  private static int step(Facet facet) {
    return (int) Math.round(facet.facingRadians() / (2 * Math.PI) * HEADINGS);
  }
}
