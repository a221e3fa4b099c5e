package org.openguide.planner.belief;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.map.ViewField;
import org.openguide.contracts.robot.Step;

/** What a look from a point would reveal of each stake. Headings count from the robot's own. */
final class Sightlines {
  static final int HEADINGS = 12;

  /** The stakes within reach of one point: the chance of each, and the headings that show it. */
  static final class Fan {
    int count;
    int[] stakes = new int[32];
    float[] chances = new float[32];
    short[] headings = new short[32];

    private void add(int stake, float chance, short shownBy) {
      if (count == stakes.length) {
        stakes = Arrays.copyOf(stakes, 2 * count);
        chances = Arrays.copyOf(chances, 2 * count);
        headings = Arrays.copyOf(headings, 2 * count);
      }
      stakes[count] = stake;
      chances[count] = chance;
      headings[count++] = shownBy;
    }

    boolean shows(int entry, int heading) {
      return ((headings[entry] >> heading) & 1) != 0;
    }
  }

  private static final int WEDGES = 6 * HEADINGS;
  private static final float RANGE_STEP_METRES = 0.1f;
  private static final int RANGES = 43;
  private static final double HEIGHT_STEP_METRES = 0.05;
  private static final double WORTH_A_LOOK = 0.08;
  private static final double IMAGE_MARGIN_RADIANS = 0.07;

  /** Points this close together are taken to see the same things. */
  private static final double SAME_SIGHT_METRES = 0.25;

  /** Seeing new floor finds a large thing, but for a small one it only shows where to look. */
  private static final double UNSEEN_CREDIT = 0.5;

  /** A thing that shows as a bump must still be walked up to. */
  private static final double BUMP_CREDIT = 0.8;

  /** A candidate must be walked up to in the end, so a near look is worth more. */
  private static final double LOSS_PER_METRE_FROM_CANDIDATE = 0.2;

  /**
   * From this near, a look at a likely object that seems hidden keeps such a share of its chance.
   */
  private static final float PEERING_METRES = 2.6f;

  private static final float PEERING_SHARE = 0.3f;
  private static final double PEERING_FROM_SHARE = 0.25;
  private static final double SEEN_SIDE_RADIANS = 0.3;
  private static final double BESIDE_METRES = 0.7;

  private record Curve(Stake.Kind kind, Detectability size, int level) {}

  private final MapView view;
  private final List<Stake> stakes;
  private final float[] x;
  private final float[] y;
  private final float[] reachSquared;
  private final float[][] chanceByRange;
  private final float[][] worth;
  private final short[] headingsOfWedge = new short[WEDGES];
  private final float yawTurns;
  private final Map<Long, byte[]> sights = new HashMap<>();

  Sightlines(MapView view, List<Stake> stakes) {
    this.view = view;
    this.stakes = stakes;
    yawTurns = (float) (Angles.wrap(view.robot().yawRadians()) / (2 * Math.PI));
    x = new float[stakes.size()];
    y = new float[x.length];
    reachSquared = new float[x.length];
    chanceByRange = new float[x.length][];
    worth = new float[x.length][];
    Map<Curve, float[]> curves = new HashMap<>();
    for (int i = 0; i < x.length; i++) {
      Stake stake = stakes.get(i);
      x[i] = (float) stake.position().x();
      y[i] = (float) stake.position().y();
      worth[i] = stake.worth();
      int level = (int) Math.round(stake.position().z() / HEIGHT_STEP_METRES);
      chanceByRange[i] =
          curves.computeIfAbsent(new Curve(stake.kind(), stake.size(), level), this::tabulate);
      for (int range = 0; range < RANGES - 1; range++) {
        if (chanceByRange[i][range] > WORTH_A_LOOK) {
          reachSquared[i] = (range + 1) * RANGE_STEP_METRES * (range + 1) * RANGE_STEP_METRES;
        }
      }
    }
    for (int wedge = 0; wedge < WEDGES; wedge++) {
      for (int heading = 0; heading < HEADINGS; heading++) {
        double off =
            Angles.between((wedge + 0.5) * 2 * Math.PI / WEDGES, heading * Step.TURN_RADIANS);
        if (off < view.camera().halfWidthRadians() - IMAGE_MARGIN_RADIANS) {
          headingsOfWedge[wedge] |= (short) (1 << heading);
        }
      }
    }
  }

  List<Stake> stakes() {
    return stakes;
  }

  double radians(int heading) {
    return Angles.wrap(view.robot().yawRadians() + heading * Step.TURN_RADIANS);
  }

  int heading(double radians) {
    return Math.floorMod(
        Math.round((radians - view.robot().yawRadians()) / Step.TURN_RADIANS), HEADINGS);
  }

  /** Returns the stakes that could be seen from somewhere within a radius of a point. */
  int[] around(Point2 point, double radiusMetres) {
    return IntStream.range(0, x.length)
        .filter(
            i -> {
              double reach = Math.sqrt(reachSquared[i]) + radiusMetres;
              return (x[i] - point.x()) * (x[i] - point.x())
                      + (y[i] - point.y()) * (y[i] - point.y())
                  < reach * reach;
            })
        .toArray();
  }

  /** Returns those of some stakes that are in reach of a point, and not known to be hidden. */
  Fan fan(Point2 from, int[] among) {
    long key =
        Math.round(from.x() / SAME_SIGHT_METRES) * 1_000_003
            + Math.round(from.y() / SAME_SIGHT_METRES);
    return fill(new Fan(), from, among, sights.computeIfAbsent(key, _ -> new byte[x.length]));
  }

  /** Overwrites a fan with all that is in reach, hidden or not, which is much quicker. */
  Fan fanThroughWalls(Fan fan, Point2 from, int[] among) {
    return fill(fan, from, among, null);
  }

  /** Returns the index into a stake's worth for a viewer at a point. */
  int side(int stake, Point2 viewer) {
    return side(stake, turns(x[stake] - (float) viewer.x(), y[stake] - (float) viewer.y()));
  }

  private int side(int stake, float turnsToStake) {
    return (int) ((turnsToStake + 1.5f) * worth[stake].length) % worth[stake].length;
  }

  private Fan fill(Fan fan, Point2 from, int[] among, byte @Nullable [] sight) {
    fan.count = 0;
    float fromX = (float) from.x();
    float fromY = (float) from.y();
    for (int i : among) {
      float dx = x[i] - fromX;
      float dy = y[i] - fromY;
      float squared = dx * dx + dy * dy;
      if (squared < reachSquared[i]) {
        float turns = turns(dx, dy);
        float chance =
            chanceByRange[i][(int) ((float) Math.sqrt(squared) * (1 / RANGE_STEP_METRES))]
                * worth[i][side(i, turns)];
        if (chance > 0.02f && sight != null && !isInSight(from, i, sight)) {
          chance *=
              squared < PEERING_METRES * PEERING_METRES && mayShow(from, i) ? PEERING_SHARE : 0;
        }
        if (chance > 0.02f) {
          fan.add(i, chance, headingsOfWedge[(int) ((turns - yawTurns + 2) * WEDGES) % WEDGES]);
        }
      }
    }
    return fan;
  }

  /** The map's slices are coarse, so clutter that seems to hide an object often does not. */
  private boolean mayShow(Point2 from, int index) {
    Stake stake = stakes.get(index);
    return stake.kind() == Stake.Kind.CANDIDATE
        && stake.share() > PEERING_FROM_SHARE
        && (!hasWallBefore(view, from, stake) || isOnASeenSide(from, stake));
  }

  /** A TV beside a cup passes for a wall, but the cup has been seen past it. */
  private boolean isOnASeenSide(Point2 from, Stake stake) {
    double bearing = stake.position().onFloor().bearingTo(from);
    return view.objects().stream()
            .anyMatch(
                object ->
                    object.id() == stake.id() && object.wasSeenFrom(bearing, SEEN_SIDE_RADIANS))
        && !view.solids().hasWallBefore(from, stake.position(), BESIDE_METRES);
  }

  private static boolean hasWallBefore(MapView view, Point2 from, Stake stake) {
    return view.solids()
        .hasWallBefore(from, stake.position(), 0.1 + 0.35 * stake.size().lengthMetres());
  }

  private boolean isInSight(Point2 from, int index, byte[] sight) {
    if (sight[index] == 0) {
      Stake stake = stakes.get(index);
      // The stakes of one site stand side by side, and share its line of sight.
      boolean isKnown =
          index > 0
              && sight[index - 1] != 0
              && x[index - 1] == x[index]
              && y[index - 1] == y[index]
              && stakes.get(index - 1).position().equals(stake.position());
      sight[index] = isKnown ? sight[index - 1] : (byte) (isInSight(view, from, stake) ? 1 : -1);
    }
    return sight[index] > 0;
  }

  static boolean isInSight(MapView view, Point2 from, Stake stake) {
    Point3 camera = new Point3(from.x(), from.y(), view.camera().heightMetres());
    Point3 at = stake.position();
    Solids solids = view.solids();
    return switch (stake.kind()) {
      case UNSEEN -> solids.isClear(camera, at, 0);
      case PLACE, SURFACE ->
          solids.isClear(camera, new Point3(at.x(), at.y(), at.z() + 0.04), 0.17);
      case CANDIDATE -> {
        double top = at.z() + stake.size().heightMetres();
        double z = Math.clamp(camera.z(), (at.z() + top) / 2, top);
        double length = stake.size().lengthMetres();
        yield solids.isClear(camera, new Point3(at.x(), at.y(), z), 0.1 + length / 2)
            && !hasWallBefore(view, from, stake);
      }
    };
  }

  /** A bearing in turns, within a third of a degree. atan2 would take most of a decision's time. */
  private static float turns(float dx, float dy) {
    float across = Math.abs(dx);
    float along = Math.abs(dy);
    float ratio = along > across ? across / along : along / (across + 1e-9f);
    float angle = ratio * (0.125f + 0.04345f * (1 - ratio));
    angle = along > across ? 0.25f - angle : angle;
    return Math.copySign(dx < 0 ? 0.5f - angle : angle, dy);
  }

  private float[] tabulate(Curve curve) {
    float[] chances = new float[RANGES];

    for (int range = 0; range < RANGES - 1; range++) {
      chances[range] =
          (float)
              chance(
                  curve.kind,
                  curve.size,
                  curve.level * HEIGHT_STEP_METRES,
                  (range + 0.5) * RANGE_STEP_METRES,
                  view.camera());
    }
    return chances;
  }

  /** Returns the chance that a look from this far reveals a thing whose foot is at a height. */
  static double chance(
      Stake.Kind kind, Detectability size, double z, double metres, ViewField camera) {
    boolean isCandidate = kind == Stake.Kind.CANDIDATE;
    double nearest =
        isCandidate
            ? camera.nearestRangeMetres(z + size.heightMetres() / 2)
                + 0.45 * (size.lengthMetres() + size.heightMetres())
            : camera.nearestRangeMetres(z + 0.03);
    if (metres < nearest) {
      return 0;
    }
    // A candidate has been seen, so the edge of its shelf does not hide it.
    double drop = camera.heightMetres() - z;
    double chance = size.chance(metres, isCandidate ? Math.max(0, drop) : drop);
    return switch (kind) {
      case PLACE -> chance;
      case SURFACE -> chance + (1 - chance) * BUMP_CREDIT * size.chanceInDepth(metres, drop);
      case UNSEEN -> Math.max(chance, UNSEEN_CREDIT);
      case CANDIDATE ->
          chance
              / (1
                  + LOSS_PER_METRE_FROM_CANDIDATE
                      * Math.max(0, metres - 1 - size.lengthMetres() / 2));
    };
  }
}
