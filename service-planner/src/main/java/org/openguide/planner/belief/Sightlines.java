package org.openguide.planner.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openguide.contracts.geometry.Angles;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Place;
import org.openguide.planner.belief.Belief.Site;
import org.openguide.planner.strategy.Goal;
import org.openguide.planner.strategy.Sought;

/** What a look from a point would reveal of each site, for each sought target. */
final class Sightlines {
  static final int HEADINGS = 12;

  /** The sites in view of one point, with the chance of detecting each target at each. */
  static final class Fan {
    private int count;
    private int[] sites = new int[32];
    private byte[] wedges = new byte[32];
    private float[] chances = new float[0];
  }

  private static final int WEDGES = 3 * HEADINGS;
  private static final double RANGE_STEP_METRES = 0.1;
  private static final int RANGES = 42;
  private static final double HEIGHT_STEP_METRES = 0.05;
  private static final double WORTH_A_LOOK = 0.08;
  private static final double NEGLIGIBLE_SHARE = 1e-5;

  /** Seeing new floor finds a large thing, but for a small one it only shows where to look. */
  private static final double UNSEEN_CREDIT = 0.3;

  private final MapView view;
  private final List<Sought> sought;
  private final List<Site> sites;
  private final int targets;
  private final float[] x;
  private final float[] y;
  private final float[] reachSquared;
  private final float[][] chanceByRange;
  private final float[] freshness;
  private final float[] shares;
  private final int halfWidthWedges;

  Sightlines(MapView view, List<Sought> sought, Belief belief) {
    this.view = view;
    this.sought = sought;
    targets = sought.size();
    sites =
        belief.sites().stream()
            .filter(site -> Arrays.stream(site.shares()).sum() > NEGLIGIBLE_SHARE)
            .toList();
    halfWidthWedges =
        Math.max(1, (int) (view.camera().halfWidthRadians() / (2 * Math.PI) * WEDGES - 0.5));
    x = new float[sites.size()];
    y = new float[sites.size()];
    reachSquared = new float[sites.size()];
    chanceByRange = new float[sites.size()][];
    freshness = new float[sites.size() * Place.SIDES * targets];
    shares = new float[sites.size() * targets];
    Map<Integer, float[]> tables = new HashMap<>();
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      Place place = site.place();
      x[i] = (float) site.position().x();
      y[i] = (float) site.position().y();
      chanceByRange[i] =
          tables.computeIfAbsent(
              place == null ? -1 : (int) Math.round(site.position().z() / HEIGHT_STEP_METRES),
              this::table);
      for (int t = 0; t < targets; t++) {
        shares[i * targets + t] = (float) site.shares()[t];
        for (int side = 0; side < Place.SIDES; side++) {
          freshness[(i * Place.SIDES + side) * targets + t] =
              place == null ? 1 : (float) place.freshness(sought.get(t).layer(), side);
        }
      }
      reachSquared[i] = reachSquared(i);
    }
  }

  /**
   * Returns the sites within reach of a point: all of them, or only those not known to be hidden.
   */
  Fan fan(Point2 from, boolean checksSight) {
    Fan fan = new Fan();
    Point3 camera = new Point3(from.x(), from.y(), view.camera().heightMetres());
    float fromX = (float) from.x();
    float fromY = (float) from.y();
    for (int i = 0; i < x.length; i++) {
      float dx = x[i] - fromX;
      float dy = y[i] - fromY;
      if (dx * dx + dy * dy < reachSquared[i]
          && (!checksSight || isInSight(camera, sites.get(i)))) {
        add(fan, i, dx, dy);
      }
    }
    return fan;
  }

  /** Returns the weighted chance of a find for each heading, counted from the robot's own. */
  double[] gains(Fan fan, double[] weights) {
    double[] byWedge = new double[WEDGES];
    for (int i = 0; i < fan.count; i++) {
      for (int t = 0; t < targets; t++) {
        byWedge[fan.wedges[i]] +=
            weights[t] * shares[fan.sites[i] * targets + t] * fan.chances[i * targets + t];
      }
    }
    double[] byHeading = new double[HEADINGS];
    for (int heading = 0; heading < HEADINGS; heading++) {
      for (int off = -halfWidthWedges; off <= halfWidthWedges; off++) {
        byHeading[heading] += byWedge[(3 * heading + off + WEDGES) % WEDGES];
      }
    }
    return byHeading;
  }

  double radians(int heading) {
    return Angles.wrap(view.robot().yawRadians() + heading * 2 * Math.PI / HEADINGS);
  }

  /** Makes an option of a look, and takes what it would find out of the shares left for others. */
  Option take(Point2 from, Fan fan, int heading) {
    double[] chances = new double[targets];
    List<Long> seen = new ArrayList<>();
    double unseenGain = 0;
    for (int i = 0; i < fan.count; i++) {
      if (Math.floorMod(fan.wedges[i] - 3 * heading + halfWidthWedges, WEDGES)
          <= 2 * halfWidthWedges) {
        Site site = sites.get(fan.sites[i]);
        seen.add(site.key());
        for (int t = 0; t < targets; t++) {
          int share = fan.sites[i] * targets + t;
          float found = shares[share] * fan.chances[i * targets + t];
          chances[t] += found;
          unseenGain += site.place() == null ? found : 0;
          shares[share] = site.place() == null ? 0.2f * shares[share] : shares[share] - found;
        }
      }
    }
    Goal.Purpose purpose =
        1.5 * unseenGain > Arrays.stream(chances).sum()
            ? Goal.Purpose.EXPLORE
            : Goal.Purpose.INSPECT;
    return new Option(
        new Goal(from, radians(heading), from.moved(radians(heading), 1), purpose),
        chances,
        seen,
        -1);
  }

  private boolean isInSight(Point3 camera, Site site) {
    Point3 at = site.position();
    return view.solids()
        .isClear(
            camera, new Point3(at.x(), at.y(), at.z() + 0.04), site.place() == null ? 0 : 0.17);
  }

  private void add(Fan fan, int site, float dx, float dy) {
    if (fan.count == fan.sites.length) {
      fan.sites = Arrays.copyOf(fan.sites, 2 * fan.count);
      fan.wedges = Arrays.copyOf(fan.wedges, 2 * fan.count);
    }
    if (fan.chances.length < fan.sites.length * targets) {
      fan.chances = Arrays.copyOf(fan.chances, fan.sites.length * targets);
    }
    int range = (int) (Math.sqrt(dx * dx + dy * dy) / RANGE_STEP_METRES);
    int side = Place.side(-dx, -dy);
    for (int t = 0; t < targets; t++) {
      fan.chances[fan.count * targets + t] =
          chanceByRange[site][range * targets + t]
              * freshness[(site * Place.SIDES + side) * targets + t];
    }
    double turns = (roughBearing(dx, dy) - view.robot().yawRadians()) / (2 * Math.PI);
    fan.wedges[fan.count] = (byte) ((int) (turns * WEDGES + 2 * WEDGES + 0.5) % WEDGES);
    fan.sites[fan.count++] = site;
  }

  /** Within a third of a degree of atan2, which would take most of a decision's time. */
  private static float roughBearing(float dx, float dy) {
    float ratio =
        Math.min(Math.abs(dx), Math.abs(dy)) / (Math.max(Math.abs(dx), Math.abs(dy)) + 1e-9f);
    float angle = ratio * (0.7854f + 0.273f * (1 - ratio));
    angle = Math.abs(dy) > Math.abs(dx) ? 1.5708f - angle : angle;
    return Math.copySign(dx < 0 ? 3.1416f - angle : angle, dy);
  }

  private float reachSquared(int site) {
    for (int range = RANGES - 2; range >= 0; range--) {
      for (int t = 0; t < targets; t++) {
        if (chanceByRange[site][range * targets + t] > WORTH_A_LOOK
            && shares[site * targets + t] > NEGLIGIBLE_SHARE) {
          return (float) Math.pow((range + 1) * RANGE_STEP_METRES, 2);
        }
      }
    }
    return 0;
  }

  /**
   * Tabulates by range and target the chance that a look reveals a thing at one level; -1 is unseen
   * space.
   */
  private float[] table(int level) {
    float[] table = new float[RANGES * targets];
    double z = level < 0 ? view.camera().heightMetres() - 0.3 : level * HEIGHT_STEP_METRES;
    double drop = view.camera().heightMetres() - z;
    for (int t = 0; t < targets; t++) {
      Detectability size = Detectability.of(sought.get(t).kind());
      for (int range = 0; range < RANGES; range++) {
        double metres = (range + 0.5) * RANGE_STEP_METRES;
        if (metres >= view.camera().nearestRangeMetres(z + 0.03)) {
          double chance = size.chance(metres, drop);
          table[range * targets + t] =
              (float) (level < 0 ? Math.max(chance, UNSEEN_CREDIT) : chance);
        }
      }
    }
    return table;
  }
}
