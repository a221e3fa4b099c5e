package org.openguide.mapping.objects;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A small network that tells a thing from a part of the furniture, by the depth round it. It was
 * trained in the simulator, by {@code ./openguide train shapes}.
 */
final class ShapeJudge {
  private static final String FORMAT = "openguide-shapes 1";

  /** The matrix has one row for each input. */
  @SuppressWarnings("ArrayRecordComponent") // It never leaves this class.
  private record Layer(float[] matrix, float[] biases) {}

  private static final List<Layer> LAYERS = bundled();

  private ShapeJudge() {}

  static double chance(float[] cues) {
    float[] values = cues;
    for (int depth = 0; depth < LAYERS.size(); depth++) {
      Layer layer = LAYERS.get(depth);
      float[] sums = layer.biases.clone();
      for (int row = 0; row < values.length; row++) {
        float input = depth == 0 ? values[row] : Math.max(0, values[row]);
        for (int column = 0; column < sums.length; column++) {
          sums[column] += input * layer.matrix[row * sums.length + column];
        }
      }
      values = sums;
    }
    return 1 / (1 + Math.exp(-values[0]));
  }

  private static List<Layer> bundled() {
    try (var in =
        new DataInputStream(
            new BufferedInputStream(
                Objects.requireNonNull(ShapeJudge.class.getResourceAsStream("shapes.weights"))))) {
      if (!in.readUTF().equals(FORMAT)) {
        throw new IOException("These are not weights in the format " + FORMAT);
      }
      List<Layer> layers = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        layers.add(new Layer(tensor(in), tensor(in)));
      }
      return List.copyOf(layers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static float[] tensor(DataInputStream in) throws IOException {
    float[] values = new float[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.float16ToFloat(in.readShort());
    }
    return values;
  }
}
