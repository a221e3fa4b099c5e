package org.openguide.simulator.camera;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;

/**
 * Draws a home's exact depth and instance mask. It holds one picture, that of the last {@link
 * #render}, and so belongs to one thread at a time.
 */
public final class Renderer {

  // A pixel of the mask is a surface, shifted to leave room for how brightly its face is lit.
  private static final int LIGHT_BITS = 4;
  private static final int FULL_LIGHT = (1 << LIGHT_BITS) - 1;
  private static final int FLOOR_OR_CEILING = 0;
  private static final int WALL = 1;
  private static final int FIRST_THING = 2;

  private static final int FLOOR_RGB = 0xb9a78c;
  private static final int CEILING_RGB = 0xeeeeec;
  private static final int WALL_RGB = 0xdfdccf;

  private final Home home;
  private final Intrinsics lens;
  private final double areaScale;
  private final Horizon horizon;
  private final Rasteriser rasteriser;
  private final Rasteriser wideRasteriser;
  private final Painter painter = new Painter();
  private final Silhouette silhouette = new Silhouette();
  private final float[] columns;
  private final float[] inverseDepth;
  private final int[] mask;
  private Transform3 camera = Transform3.IDENTITY;

  public Renderer(Home home, Intrinsics lens) {
    this.home = home;
    this.lens = lens;
    int width = lens.width();
    int height = lens.height();
    areaScale = Tally.areaScale(lens);
    horizon = new Horizon(home);
    rasteriser = new Rasteriser(lens);
    wideRasteriser =
        new Rasteriser(
            new Intrinsics(
                3 * width,
                3 * height,
                lens.fx(),
                lens.fy(),
                lens.cx() + width,
                lens.cy() + height));
    columns = new float[width];
    for (int u = 0; u < width; u++) {
      columns[u] = (float) u;
    }
    inverseDepth = new float[width * height];
    mask = new int[width * height];
  }

  /** Draws the view of a camera that is between floor and ceiling. */
  public void render(Transform3 cameraToWorld) {
    camera = cameraToWorld;
    rasteriser.moveTo(camera);
    horizon.moveTo(camera.tx(), camera.ty());
    drawFloorAndCeiling();
    painter.surface = WALL;
    for (Box wall : home.walls()) {
      if (rasteriser.mayShow(wall) && !horizon.hides(wall)) {
        rasteriser.draw(wall, painter);
      }
    }
    for (int i = 0; i < home.things().size(); i++) {
      Thing thing = home.things().get(i);
      if (rasteriser.mayShow(thing.bounds()) && !horizon.hides(thing.bounds())) {
        painter.surface = FIRST_THING + i;
        for (Box part : thing.parts()) {
          rasteriser.draw(part, painter);
        }
      }
    }
  }

  /** Returns the exact depth along the optical axis. */
  public double depthAt(int u, int v) {
    return 1.0 / inverseDepth[v * lens.width() + u];
  }

  /** Returns the thing that a pixel shows; none for walls, floor and ceiling. */
  public Optional<Thing> thingAt(int u, int v) {
    int index = (mask[v * lens.width() + u] >> LIGHT_BITS) - FIRST_THING;
    return index < 0 ? Optional.empty() : Optional.of(home.things().get(index));
  }

  /** Returns the picture as the depth sensor would report it. */
  public DepthImage depth(DepthSensor sensor, RandomGenerator random) {
    return sensor.measure(inverseDepth, lens.width(), lens.height(), random);
  }

  /** Returns every thing that shows, in the home's order. */
  public List<Sighting> sightings() {
    @Nullable Tally[] tallies = new Tally[home.things().size()];
    int width = lens.width();
    for (int row = 0; row < lens.height(); row++) {
      int rowStart = row * width;
      int rowEnd = rowStart + width;
      int from = rowStart;
      while (from < rowEnd) {
        // Comparing the row with itself, one pixel on, finds the end of a run with vector
        // instructions.
        int same = Arrays.mismatch(mask, from, rowEnd - 1, mask, from + 1, rowEnd);
        int to = same < 0 ? rowEnd : from + same + 1;
        int index = (mask[from] >> LIGHT_BITS) - FIRST_THING;
        if (index >= 0) {
          Tally tally = tallies[index];
          if (tally == null) {
            tally = new Tally(row);
            tallies[index] = tally;
          }
          tally.add(row, from - rowStart, to - rowStart, countInRange(from, to));
        }
        from = to;
      }
    }
    return Tally.sightings(tallies, home.things(), lens);
  }

  /**
   * Returns the area, in pixels of an image 640 wide, that a thing would cover if nothing hid it
   * and the image went on for its own size beyond each edge. It leaves the picture as it is.
   */
  public double wholeArea(Thing thing, Transform3 cameraToWorld) {
    wideRasteriser.moveTo(cameraToWorld);
    for (Box part : thing.parts()) {
      wideRasteriser.draw(part, silhouette);
    }
    int pixels = silhouette.covered.cardinality();
    silhouette.covered.clear();
    return pixels * areaScale;
  }

  /** Returns the picture with each face in one flat colour. */
  public ColourImage colour() {
    int[] palette = new int[(home.things().size() + FIRST_THING) << LIGHT_BITS];
    for (int code = 0; code < palette.length; code++) {
      int index = (code >> LIGHT_BITS) - FIRST_THING;
      int base = index < 0 ? WALL_RGB : home.things().get(index).colour().rgb();
      int light = 128 + 128 * (code & FULL_LIGHT) / FULL_LIGHT;
      palette[code] =
          ((((base & 0xff00ff) * light) >>> 8) & 0xff00ff)
              | ((((base & 0xff00) * light) >>> 8) & 0xff00);
    }
    int[] rgb = new int[mask.length];
    for (int row = 0, i = 0; row < lens.height(); row++) {
      double atZero = riseAtColumnZero(row);
      double slope = camera.zx() / lens.fx();
      for (int u = 0; u < lens.width(); u++, i++) {
        int behind = atZero + slope * u < 0 ? FLOOR_RGB : CEILING_RGB;
        rgb[i] = mask[i] == FLOOR_OR_CEILING ? behind : palette[mask[i]];
      }
    }
    return new ColourImage(lens.width(), lens.height(), rgb);
  }

  private int countInRange(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (DepthSensor.reaches(inverseDepth[i])) {
        count++;
      }
    }
    return count;
  }

  private void drawFloorAndCeiling() {
    Arrays.fill(mask, FLOOR_OR_CEILING);
    float toFloor = (float) (-1 / camera.tz());
    float toCeiling = (float) (1 / (home.ceilingMetres() - camera.tz()));
    float slope = (float) (camera.zx() / lens.fx());
    int width = lens.width();
    for (int row = 0; row < lens.height(); row++) {
      float atZero = (float) riseAtColumnZero(row);
      if (slope == 0) {
        Arrays.fill(
            inverseDepth,
            row * width,
            (row + 1) * width,
            Math.max(atZero * toFloor, atZero * toCeiling));
        continue;
      }
      for (int u = 0; u < width; u++) {
        float rise = atZero + slope * columns[u];
        inverseDepth[row * width + u] = Math.max(rise * toFloor, rise * toCeiling);
      }
    }
  }

  /** Returns how far a row's first ray climbs for each metre of depth. */
  private double riseAtColumnZero(int row) {
    return camera.zz()
        + camera.zy() * (row - lens.cy()) / lens.fy()
        - camera.zx() * lens.cx() / lens.fx();
  }

  private final class Painter implements Rasteriser.Canvas {
    private int surface;
    private int code;

    @Override
    public void face(double normalX, double normalY, double normalZ) {
      double light = 0.55 + 0.3 * normalX + 0.15 * normalY + 0.45 * normalZ;
      code = surface << LIGHT_BITS | (int) Math.round(light * FULL_LIGHT);
    }

    @Override
    public void run(int row, int from, int to, float atZero, float slope) {
      int rowStart = row * columns.length;
      int painted = code;
      for (int u = from; u < to; u++) {
        float inverse = atZero + slope * columns[u];
        if (inverse > inverseDepth[rowStart + u]) {
          inverseDepth[rowStart + u] = inverse;
          mask[rowStart + u] = painted;
        }
      }
    }
  }

  private final class Silhouette implements Rasteriser.Canvas {
    private final BitSet covered = new BitSet();

    @Override
    public void face(double normalX, double normalY, double normalZ) {}

    @Override
    public void run(int row, int from, int to, float atZero, float slope) {
      int rowStart = row * 3 * columns.length;
      covered.set(rowStart + from, rowStart + to);
    }
  }
}
