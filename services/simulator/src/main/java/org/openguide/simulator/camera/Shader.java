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
   * Returns the colour of a triangle at a place in the buffer.
   *
   * @param openness from 0 in a deep crease to 1 in the open
   */
  int shade(int triangleId, float column, float row, float openness) {
    if (!isKnown || triangleId != id) {
      load(triangleId);
    }
    float a = (float) (shares[0] * column + shares[1] * row + shares[2]);
    float b = (float) (shares[3] * column + shares[4] * row + shares[5]);
    float c = (float) (shares[6] * column + shares[7] * row + shares[8]);
    float depth = 1 / (a + b + c);
    a *= depth;
    b *= depth;
    c *= depth;
    float x = a * points[0] + b * points[3] + c * points[6];
    float y = a * points[1] + b * points[4] + c * points[7];
    float z = a * points[2] + b * points[5] + c * points[8];
    float nx = a * normals[0] + b * normals[3] + c * normals[6];
    float ny = a * normals[1] + b * normals[4] + c * normals[7];
    float nz = a * normals[2] + b * normals[5] + c * normals[8];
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
    float light =
        0.52f
            + 0.1f * nz
            + 0.07f * nx
            + 0.03f * ny
            + 0.14f * facing
            + 0.42f * lamp * (lit > 0 ? lit : 0.3f * lit);

    Material surface = material;
    float u = a * places[0] + b * places[2] + c * places[4];
    float v = a * places[1] + b * places[3] + c * places[5];
    if (TriangleBuffer.meshNumber(id) < fixtures) {
      if (nz > 0.5f) {
        surface = style.floor();
        light *= 1 - 0.42f * decor.shadowAt(x, y);
        u = x / Decor.REPEAT_METRES;
        v = y / Decor.REPEAT_METRES;
      } else if (nz < -0.5f) {
        light += 0.27f;
      } else {
        surface = z < Decor.SKIRTING_METRES ? Decor.SKIRTING : style.wall();
        v = z / Decor.REPEAT_METRES;
      }
    }
    Texture texture = surface.texture();
    int texel = 0xffffff;
    if (texture != null) {
      float pixelMetres =
          2 * depth / (float) buffer.lens().fx() / (float) Math.sqrt(facing + 0.02f);
      texel = texture.at(u, v, pixelMetres * unitsPerMetre);
    }
    float highlight = 0;
    if (surface.gloss() > 0) {
      float halfway =
          (lit + facing)
              * inverseLength(
                  lx * toLamp + ex * toEye, ly * toLamp + ey * toEye, lz * toLamp + ez * toEye);
      // A sharp glint of the lamp, and the sheen that any smooth thing has when seen at a slant.
      highlight =
          surface.gloss()
              * (200 * power(halfway, 5) + 70 * power(1 - facing, 2) + 25 * power(facing, 4));
    }
    return lighted(surface.rgb(), texel, light * openness / 255, highlight * openness);
  }

  private static int lighted(int rgb, int texel, float light, float highlight) {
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
