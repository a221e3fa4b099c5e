package org.openguide.mapping.recording;

import java.nio.file.Path;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Intrinsics;

/** Focal lengths and the principal point in pixels, of an image whose size is not yet known. */
public record Lens(double fx, double fy, double cx, double cy) {
  public Lens {
    if (!(fx > 0 && fy > 0 && cx > 0 && cy > 0 && Double.isFinite(fx + fy + cx + cy))) {
      throw new BadInputException("the intrinsics fx, fy, cx and cy must be positive numbers");
    }
  }

  /** Reads "fx,fy,cx,cy". */
  public static Lens parse(String text) {
    double[] n =
        TextTable.fields(text).stream()
            .mapToDouble(field -> TextTable.parseNumber(field).orElse(Double.NaN))
            .toArray();
    if (n.length != 4) {
      throw new BadInputException("the intrinsics must be four numbers, fx,fy,cx,cy, not " + text);
    }
    return new Lens(n[0], n[1], n[2], n[3]);
  }

  /** Reads a 3×3 or 4×4 camera matrix, or the four numbers alone. */
  static Lens read(Path file) {
    double[] n = TextTable.readNumbers(file);
    int side = (int) Math.sqrt(n.length);
    try {
      if (n.length == 4) {
        return new Lens(n[0], n[1], n[2], n[3]);
      }
      if ((n.length == 9 || n.length == 16) && n[side] == 0 && n[2 * side + 2] == 1) {
        return new Lens(n[0], n[side + 1], n[2], n[side + 2]);
      }
    } catch (BadInputException fault) {
      throw new BadInputException(file + ": " + fault.getMessage(), fault);
    }
    throw new BadInputException(file + " is not a camera matrix: fx 0 cx, 0 fy cy, 0 0 1");
  }

  Intrinsics at(int width, int height) {
    return new Intrinsics(width, height, fx, fy, cx, cy);
  }
}
