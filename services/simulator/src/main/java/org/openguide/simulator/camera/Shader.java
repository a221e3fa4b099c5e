package org.openguide.simulator.camera;

import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.simulator.scene.Decor;
import org.openguide.simulator.scene.Material;
import org.openguide.simulator.scene.Mesh;
import org.openguide.simulator.scene.Texture;

/** Colours a point of a triangle, by its material, its room's lamp and a little daylight. */
final class Shader {
  private static final float LAMP_REACH_SQUARE_METRES = 16;

  private static final int WHITE = 0xffffff;

  private final TriangleBuffer buffer;
  private final Decor decor;
  private final float[] pixels = new float[9];
  private final double[] shares = new double[9];

  private Transform3 camera = Transform3.IDENTITY;
  private int fixtures;

  // Neighbouring pixels mostly show one triangle, so what is known of the last one is kept.
  private int id;
  private boolean isKnown;
  private Material material = Decor.CEILING;
  private final float[] points = new float[9];
  private final float[] normals = new float[9];
  private final float[] places = new float[6];
  private float unitsPerMetre;
  private boolean isFixture;

  // The point last looked at, and the light there.
  private float firstShare;
  private float secondShare;
  private Material surface = Decor.CEILING;
  private boolean hasSkirting;
  private float light;
  private float highlight;
  private float pixelUnits;

  Shader(TriangleBuffer buffer, Decor decor) {
    this.buffer = buffer;
    this.decor = decor;
  }

  /** The first so many meshes in the buffer are the home's floor, ceiling and walls. */
  void begin(Transform3 cameraToWorld, int fixtureMeshes) {
    camera = cameraToWorld;
    fixtures = fixtureMeshes;
    isKnown = false;
  }

  /**
   * Works out the light on a triangle at a place in the buffer. It changes so slowly that the
   * pixels round about may share it.
   *
   * @param openness from 0 in a deep crease to 1 in the open
   */
  void light(int triangleId, float column, float row, float openness) {
    if (!isKnown || triangleId != id) {
      load(triangleId);
    }
    float depth = moveTo(column, row);
    float x = blend(points, 0, 3);
    float y = blend(points, 1, 3);
    float z = blend(points, 2, 3);
    float nx = blend(normals, 0, 3);
    float ny = blend(normals, 1, 3);
    float nz = blend(normals, 2, 3);
    float ex = (float) camera.tx() - x;
    float ey = (float) camera.ty() - y;
    float ez = (float) camera.tz() - z;
    float toEye = inverseLength(ex, ey, ez);
    // Models disagree about which side of a face is the outside, so it is the one that shows.
    float unit = Math.copySign(inverseLength(nx, ny, nz), nx * ex + ny * ey + nz * ez);
    nx *= unit;
    ny *= unit;
    nz *= unit;
    float facing = (nx * ex + ny * ey + nz * ez) * toEye;

    Decor.Style style = decor.styleAt(x + 0.05f * nx, y + 0.05f * ny);
    float lx = (float) style.lamp().x() - x;
    float ly = (float) style.lamp().y() - y;
    float lz = (float) style.lamp().z() - z;
    float toLamp = inverseLength(lx, ly, lz);
    float lit = (nx * lx + ny * ly + nz * lz) * toLamp;
    float lamp = LAMP_REACH_SQUARE_METRES / (LAMP_REACH_SQUARE_METRES + lx * lx + ly * ly);

    light =
        0.52f
            + 0.1f * nz
            + 0.07f * nx
            + 0.03f * ny
            + 0.14f * facing
            + 0.42f * lamp * (lit > 0 ? lit : 0.3f * lit);
    surface = material;
    hasSkirting = false;
    if (isFixture && nz > 0.5f) {
      surface = style.floor();
      light *= 1 - 0.42f * decor.shadowAt(x, y);
    } else if (isFixture && nz < -0.5f) {
      light += 0.27f;
    } else if (isFixture) {
      surface = style.wall();
      hasSkirting = z < 2 * Decor.SKIRTING_METRES;
    }
    light *= openness / 255;
    pixelUnits =
        2 * depth * unitsPerMetre / (float) (buffer.lens().fx() * Math.sqrt(facing + 0.02f));
    highlight = 0;
    if (surface.gloss() > 0) {
      float halfway =
          (lit + facing)
              * inverseLength(
                  lx * toLamp + ex * toEye, ly * toLamp + ey * toEye, lz * toLamp + ez * toEye);
      // A sharp glint of the lamp, and the sheen that any smooth thing has when seen at a slant.
      highlight =
          openness
              * surface.gloss()
              * (200 * power(halfway, 5) + 70 * power(1 - facing, 2) + 25 * power(facing, 4));
    }
  }

  /** Returns the colour of the triangle last lit, at or near the place where it was. */
  int colour(float column, float row) {
    Texture texture = surface.texture();
    if (texture == null) {
      return lighted(surface.rgb(), WHITE);
    }
    moveTo(column, row);
    return hasSkirting && blend(points, 2, 3) < Decor.SKIRTING_METRES
        ? lighted(Decor.SKIRTING_RGB, WHITE)
        : lighted(surface.rgb(), texture.at(blend(places, 0, 2), blend(places, 1, 2), pixelUnits));
  }

  /** Finds each corner's share in the point at a place, and returns that point's depth. */
  private float moveTo(float column, float row) {
    double a = shares[0] * column + shares[1] * row + shares[2];
    double b = shares[3] * column + shares[4] * row + shares[5];
    double depth = 1 / (a + b + shares[6] * column + shares[7] * row + shares[8]);
    firstShare = (float) (a * depth);
    secondShare = (float) (b * depth);
    return (float) depth;
  }

  private float blend(float[] ofCorners, int component, int components) {
    return firstShare * ofCorners[component]
        + secondShare * ofCorners[components + component]
        + (1 - firstShare - secondShare) * ofCorners[2 * components + component];
  }

  private int lighted(int rgb, int texel) {
    int red = (int) ((rgb >> 16 & 0xff) * (texel >> 16 & 0xff) * light + highlight);
    int green = (int) ((rgb >> 8 & 0xff) * (texel >> 8 & 0xff) * light + highlight);
    int blue = (int) ((rgb & 0xff) * (texel & 0xff) * light + highlight);
    return Math.min(red, 255) << 16 | Math.min(green, 255) << 8 | Math.min(blue, 255);
  }

  /** Squares a number so many times. */
  private static float power(float base, int squarings) {
    float result = base;
    for (int i = 0; i < squarings; i++) {
      // Left alone, tiny results would go subnormal, which is very slow.
      result = result > 1e-3f ? result * result : 0;
    }
    return result;
  }

  private static float inverseLength(float x, float y, float z) {
    return 1 / (float) Math.sqrt(x * x + y * y + z * z + 1e-20f);
  }

  private void load(int triangleId) {
    id = triangleId;
    isKnown = true;
    isFixture = TriangleBuffer.meshNumber(id) < fixtures;
    Mesh mesh = buffer.mesh(id);
    int triangle = TriangleBuffer.triangle(id);
    material = mesh.materials().get(mesh.materialOf()[triangle]);
    for (int corner = 0; corner < 3; corner++) {
      System.arraycopy(
          mesh.points(), 3 * mesh.corners()[3 * triangle + corner], points, 3 * corner, 3);
      buffer.project(points, 3 * corner, pixels, 3 * corner);
    }
    System.arraycopy(mesh.normals(), 9 * triangle, normals, 0, 9);
    System.arraycopy(mesh.places(), 6 * triangle, places, 0, 6);
    TriangleBuffer.shares(pixels, 0, 3, 6, shares);
    Point3 area = mesh.areaNormal(triangle);
    float textureArea =
        (places[2] - places[0]) * (places[5] - places[1])
            - (places[4] - places[0]) * (places[3] - places[1]);
    unitsPerMetre =
        (float)
            Math.sqrt(
                Math.abs(textureArea)
                    * inverseLength((float) area.x(), (float) area.y(), (float) area.z()));
  }
}
