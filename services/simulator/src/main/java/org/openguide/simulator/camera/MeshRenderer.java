package org.openguide.simulator.camera;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.scene.Decor;
import org.openguide.simulator.scene.Furniture;
import org.openguide.simulator.scene.Mesh;
import org.openguide.simulator.scene.Props;
import org.openguide.simulator.scene.Texture;

/**
 * Draws a home with meshes, textures and light, for neural models to look at. Colour, depth and the
 * truth about each pixel all come from one set of samples, so they agree. It holds one picture, and
 * so belongs to one thread at a time.
 */
public final class MeshRenderer {
  /** Colour has twice the depth image's pixels each way, and each of those has four samples. */
  private static final int SAMPLES_ACROSS = 4;

  private final Home home;
  private final Intrinsics lens;
  private final Furniture furniture;
  private final Horizon horizon;
  private final Rasteriser frustum;
  private final TriangleBuffer buffer;
  private final Shader shader;
  private final Mesh shell;
  private final List<Mesh> walls;
  private final Map<Integer, Mesh> props = new HashMap<>();
  private final List<Thing> shown = new ArrayList<>();
  private final float[] inverseDepth;
  private int fixtures;

  /** The lens is the depth camera's. */
  public MeshRenderer(Home home, Intrinsics lens, Furniture furniture) {
    this.home = home;
    this.lens = lens;
    this.furniture = furniture;
    horizon = new Horizon(home);
    frustum = new Rasteriser(lens);
    int n = SAMPLES_ACROSS;
    buffer =
        new TriangleBuffer(
            new Intrinsics(
                n * lens.width(),
                n * lens.height(),
                n * lens.fx(),
                n * lens.fy(),
                n * (lens.cx() + 0.5) - 0.5,
                n * (lens.cy() + 0.5) - 0.5));
    var decor = new Decor(home);
    shader = new Shader(buffer, decor);
    shell = decor.shell(home.ceilingMetres());
    walls = home.walls().stream().map(Decor::wall).toList();
    inverseDepth = new float[lens.width() * lens.height()];
  }

  /** Draws the view of a camera that is between floor and ceiling. */
  public void render(Transform3 cameraToWorld) {
    frustum.moveTo(cameraToWorld);
    horizon.moveTo(cameraToWorld.tx(), cameraToWorld.ty());
    buffer.clear(cameraToWorld);
    buffer.draw(shell);
    fixtures = 1;
    for (int i = 0; i < walls.size(); i++) {
      if (mayShow(home.walls().get(i))) {
        buffer.draw(walls.get(i));
        fixtures++;
      }
    }
    shown.clear();
    for (Thing thing : home.things()) {
      if (mayShow(thing.bounds())) {
        buffer.draw(props.computeIfAbsent(thing.id(), _ -> Props.of(thing, home, furniture)));
        shown.add(thing);
      }
    }
    shader.begin(cameraToWorld, fixtures);
    for (int i = 0; i < inverseDepth.length; i++) {
      // A depth pixel's middle lies between two samples, whose mean it takes unless an edge parts
      // them.
      int sample = sampleOf(i % lens.width(), i / lens.width());
      float own = buffer.inverseDepthAt(sample);
      int opposite = sample - buffer.lens().width() - 1;
      float other = buffer.inverseDepthAt(opposite);
      boolean isOneSurface =
          buffer.idAt(sample) == buffer.idAt(opposite) || Math.abs(own - other) < 0.02f * own;
      inverseDepth[i] = isOneSurface ? (own + other) / 2 : own;
    }
  }

  /** Returns the picture as the depth sensor would report it. */
  public DepthImage depth(DepthSensor sensor, RandomGenerator random) {
    return sensor.measure(inverseDepth, lens.width(), lens.height(), random);
  }

  /** Returns the picture, twice as wide and high as the depth image. */
  public ColourImage colour() {
    float[] openness = Creases.openness(inverseDepth, lens.width(), lens.fx());
    int width = 2 * lens.width();
    int height = 2 * lens.height();
    int[] rgb = new int[width * height];
    for (int v = 0; v < lens.height(); v++) {
      for (int u = 0; u < lens.width(); u++) {
        paintBlock(u, v, openness[v * lens.width() + u], rgb);
      }
    }
    return new ColourImage(width, height, rgb);
  }

  /** Returns every thing that shows, with its box in the depth image's pixels. */
  public List<Sighting> sightings() {
    @Nullable Tally[] tallies = new Tally[shown.size()];
    for (int v = 0; v < lens.height(); v++) {
      for (int u = 0; u < lens.width(); u++) {
        int index = TriangleBuffer.meshNumber(buffer.idAt(sampleOf(u, v))) - fixtures;
        if (index >= 0) {
          Tally tally = tallies[index];
          if (tally == null) {
            tally = new Tally(v);
            tallies[index] = tally;
          }
          tally.add(v, u, u + 1, DepthSensor.reaches(inverseDepth[v * lens.width() + u]) ? 1 : 0);
        }
      }
    }
    return Tally.sightings(tallies, shown, lens);
  }

  private boolean mayShow(Box box) {
    return frustum.mayShow(box) && !horizon.hides(box) && !buffer.isFull();
  }

  private int sampleOf(int u, int v) {
    return (SAMPLES_ACROSS * v + 2) * buffer.lens().width() + SAMPLES_ACROSS * u + 2;
  }

  /**
   * Paints the four colour pixels of one depth pixel, with one light if one triangle fills them.
   */
  private void paintBlock(int u, int v, float openness, int[] rgb) {
    int column = SAMPLES_ACROSS * u;
    int row = SAMPLES_ACROSS * v;
    boolean isEven = buffer.showsOneTriangle(column, row, SAMPLES_ACROSS);
    if (isEven) {
      shader.light(buffer.idAt(sampleOf(u, v)), column + 1.5f, row + 1.5f, openness);
    }
    for (int down = 0; down < 2; down++) {
      for (int across = 0; across < 2; across++) {
        rgb[(2 * v + down) * 2 * lens.width() + 2 * u + across] =
            isEven
                ? shader.colour(column + 2 * across + 0.5f, row + 2 * down + 0.5f)
                : pixel(column + 2 * across, row + 2 * down, openness);
      }
    }
  }

  /** Where an edge crosses a pixel, its four samples are shaded each for itself. */
  private int pixel(int column, int row, float openness) {
    if (buffer.showsOneTriangle(column, row, 2)) {
      return shade(column, row, 0.5f, openness);
    }
    return Texture.mix(
        Texture.mix(shade(column, row, 0, openness), shade(column + 1, row, 0, openness), 128),
        Texture.mix(
            shade(column, row + 1, 0, openness), shade(column + 1, row + 1, 0, openness), 128),
        128);
  }

  private int shade(int column, int row, float offset, float openness) {
    shader.light(
        buffer.idAt(row * buffer.lens().width() + column), column + offset, row + offset, openness);
    return shader.colour(column + offset, row + offset);
  }
}
