package org.openguide.nlu.learned;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The numbers of a trained network, stored as 16-bit floats.
 *
 * @param classes the names of its outputs
 * @param words those that it has an input for, in order
 * @param tensors by name; a matrix has one row for each input, one after another
 */
public record Weights(List<String> classes, List<String> words, Map<String, float[]> tensors) {
  private static final String FORMAT = "openguide-weights 1";

  /** Reads weights that were built into the program. */
  static Weights bundled(String name) {
    try (InputStream in = Objects.requireNonNull(Weights.class.getResourceAsStream(name), name)) {
      return read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Weights read(InputStream stream) throws IOException {
    var in = new DataInputStream(new BufferedInputStream(stream));
    if (!in.readUTF().equals(FORMAT)) {
      throw new IOException("These are not weights in the format " + FORMAT);
    }
    List<String> classes = List.of(in.readUTF().split(",", -1));
    List<String> words = List.of(in.readUTF().split(",", -1));
    Map<String, float[]> tensors = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      float[] values = new float[in.readInt()];
      ShortBuffer halves = ByteBuffer.wrap(in.readNBytes(2 * values.length)).asShortBuffer();
      for (int i = 0; i < values.length; i++) {
        values[i] = Float.float16ToFloat(halves.get(i));
      }
      tensors.put(name, values);
    }
    return new Weights(classes, words, tensors);
  }

  public void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeUTF(FORMAT);
      out.writeUTF(String.join(",", classes));
      out.writeUTF(String.join(",", words));
      out.writeInt(tensors.size());
      for (Map.Entry<String, float[]> tensor : new TreeMap<>(tensors).entrySet()) {
        out.writeUTF(tensor.getKey());
        out.writeInt(tensor.getValue().length);
        for (float value : tensor.getValue()) {
          out.writeShort(Float.floatToFloat16(value));
        }
      }
    }
  }

  public Map<String, Integer> placesOfWords() {
    return IntStream.range(0, words.size()).boxed().collect(Collectors.toMap(words::get, i -> i));
  }

  /** Runs a network with one hidden layer of rectifiers, and returns the odds of each output. */
  public double[] classify(String network, float[] inputs) {
    return softmax(apply(network + "1_", rectified(network + "0_", inputs)));
  }

  /** Runs rectifiers and then an LSTM in both directions, and returns the odds at each place. */
  public double[][] classifyEach(String network, float[][] sequence) {
    float[][] hidden =
        Arrays.stream(sequence).map(one -> rectified(network + "0_", one)).toArray(float[][]::new);
    float[][] forwards = Lstm.run(this, network + "1_f", hidden, false);
    float[][] backwards = Lstm.run(this, network + "1_b", hidden, true);
    double[][] odds = new double[sequence.length][];
    for (int place = 0; place < odds.length; place++) {
      FloatBuffer both = FloatBuffer.allocate(2 * forwards[place].length);
      odds[place] =
          softmax(apply(network + "2_", both.put(forwards[place]).put(backwards[place]).array()));
    }
    return odds;
  }

  private float[] rectified(String layer, float[] inputs) {
    float[] hidden = apply(layer, inputs);
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = Math.max(0, hidden[i]);
    }
    return hidden;
  }

  /** Returns a layer's weighted sums, its bias included. */
  float[] apply(String layer, float[] inputs) {
    float[] sums = tensor(layer + "b").clone();
    addProduct(layer + "W", inputs, sums);
    return sums;
  }

  void addProduct(String matrix, float[] inputs, float[] sums) {
    float[] values = tensor(matrix);
    for (int row = 0; row < inputs.length; row++) {
      float input = inputs[row];
      if (input == 0) {
        continue;
      }
      int start = row * sums.length;
      for (int column = 0; column < sums.length; column++) {
        sums[column] += input * values[start + column];
      }
    }
  }

  private float[] tensor(String name) {
    return Objects.requireNonNull(tensors.get(name), name);
  }

  static double[] softmax(float[] sums) {
    double most = IntStream.range(0, sums.length).mapToDouble(i -> sums[i]).max().orElse(0);
    double[] odds =
        IntStream.range(0, sums.length).mapToDouble(i -> Math.exp(sums[i] - most)).toArray();
    double total = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(odd -> odd / total).toArray();
  }
}
