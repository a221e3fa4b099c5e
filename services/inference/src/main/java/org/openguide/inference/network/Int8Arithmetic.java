package org.openguide.inference.network;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Computes in 8-bit integers: signed weights with a scale for each channel, and unsigned values.
 * The weights are rounded by nodes that the runtime folds as it loads, so no second copy is stored.
 */
public final class Int8Arithmetic implements Arithmetic {
  public static final int FULL_BITS = 8;

  private static final int LEVELS = 255;
  private static final int PROBE_CHANNELS = 64;
  private static final int PROBE_SIDE = 8;

  /** The names of the constants that give a value's meaning. */
  private record Code(String scale, String zero) {}

  private final OnnxGraph graph;
  private final Ranges ranges;
  private final int largestWeight;
  private final Map<String, Code> codes = new HashMap<>();

  public Int8Arithmetic(OnnxGraph graph, Ranges ranges, int weightBits) {
    largestWeight = (1 << (weightBits - 1)) - 1;
    this.graph = graph;
    this.ranges = ranges;
  }

  /**
   * Returns the most bits that a weight may have on this processor, or nothing if no sum is exact.
   * An x86 processor without VNNI adds products in pairs in 16 bits, which hold them only if the
   * weights give up a bit.
   *
   * @param weights any model's, beside which the trial's graph is saved
   */
  public static OptionalInt weightBitsHere(Path weights) {
    return IntStream.of(FULL_BITS, FULL_BITS - 1)
        .filter(bits -> sumsTheLargestProducts(weights, bits))
        .findFirst();
  }

  /**
   * With narrower weights a transformer's features drift, and it is hardly faster than in floats.
   */
  public static boolean suitsTransformers(Path weights, Provider provider) {
    return provider == Provider.CPU && sumsTheLargestProducts(weights, FULL_BITS);
  }

  private static boolean sumsTheLargestProducts(Path weights, int weightBits) {
    var graph = new OnnxGraph(weights);
    var ranges =
        new Ranges(
            Map.of(INPUT, new Ranges.Range(0, 1), "sum", new Ranges.Range(0, 2 * PROBE_CHANNELS)));
    var integers = new Int8Arithmetic(graph, ranges, weightBits);
    long[] shape = {1, PROBE_CHANNELS, PROBE_SIDE, PROBE_SIDE};
    String kernel =
        graph.op("Expand", graph.scalar(1), graph.longs(PROBE_CHANNELS, PROBE_CHANNELS, 1, 1));
    String bias = graph.floats(new float[PROBE_CHANNELS]);
    String sums =
        integers.convolve(
            "sum", integers.enter(graph.input("ones", shape)), kernel, bias, Map.of(), true);
    graph.output("sums", integers.leave(sums), shape);
    float[] ones = new float[PROBE_CHANNELS * PROBE_SIDE * PROBE_SIDE];
    Arrays.fill(ones, 1);
    try (Network network = graph.load("int8-trial", Provider.CPU)) {
      return network.run(
          tensors -> new NDList(Network.named("ones", tensors.create(ones, new Shape(shape)))),
          outputs -> Math.abs(outputs.getFirst().toFloatArray()[0] - PROBE_CHANNELS) < 1);
    }
  }

  @Override
  public String enter(String floats) {
    Code code = codeFor(INPUT, false);
    return coded(graph.op("QuantizeLinear", floats, code.scale(), code.zero()), code);
  }

  @Override
  public String leave(String value) {
    return graph.op("DequantizeLinear", value, codeOf(value).scale(), codeOf(value).zero());
  }

  @Override
  public String convolve(
      String layer,
      String value,
      String kernel,
      String bias,
      Map<String, ?> window,
      boolean rectified) {
    Code in = codeOf(value);
    Code out = codeFor(layer, rectified);
    String scales = scalesOf(kernel, List.of(1, 2, 3));
    String flatScales = graph.reshape(scales, -1);
    return coded(
        graph.op(
            "QLinearConv",
            window,
            value,
            in.scale(),
            in.zero(),
            rounded(graph.op("Div", kernel, scales), DataType.INT8),
            flatScales,
            rounded(graph.scalar(0), DataType.INT8),
            out.scale(),
            out.zero(),
            rounded(
                graph.op("Div", bias, graph.op("Mul", flatScales, in.scale())), DataType.INT32)),
        out);
  }

  @Override
  public String maxPool(String value, Map<String, ?> window) {
    return coded(graph.op("MaxPool", window, value), codeOf(value));
  }

  @Override
  public String addAndRectify(String layer, String first, String second) {
    Code one = codeOf(first);
    Code other = codeOf(second);
    Code out = codeFor(layer, true);
    return coded(
        graph.runtimeOp(
            "QLinearAdd",
            first,
            one.scale(),
            one.zero(),
            second,
            other.scale(),
            other.zero(),
            out.scale(),
            out.zero()),
        out);
  }

  /** Needs no range: each run measures its own. */
  @Override
  public String linear(String floats, String layer) {
    String weights = graph.transpose(graph.weight(layer + ".weight"), 1, 0);
    String scales = scalesOf(weights, List.of(0));
    return graph.runtimeOp(
        "DynamicQuantizeMatMul",
        floats,
        rounded(graph.op("Div", weights, scales), DataType.INT8),
        graph.reshape(scales, -1),
        "",
        graph.weight(layer + ".bias"));
  }

  /** A channel that is all but dead gets a scale that still lets its bias fit 32 bits. */
  private String scalesOf(String weights, List<Integer> axes) {
    String largest = graph.op("ReduceMax", Map.of("axes", axes), graph.op("Abs", weights));
    return graph.op(
        "Max", graph.op("Div", largest, graph.scalar(largestWeight)), graph.scalar(1e-6));
  }

  private String rounded(String floats, DataType type) {
    return graph.op("Cast", Map.of("to", type.getNumber()), graph.op("Round", floats));
  }

  /** A code that starts at zero cuts off what is negative, and so rectifies for nothing. */
  private Code codeFor(String layer, boolean rectified) {
    Ranges.Range range = ranges.of(layer);
    double least = rectified ? 0 : Math.min(0, range.least());
    double scale = (range.most() - least) / LEVELS;
    return new Code(graph.scalar(scale), rounded(graph.scalar(-least / scale), DataType.UINT8));
  }

  private String coded(String value, Code code) {
    codes.put(value, code);
    return value;
  }

  private Code codeOf(String value) {
    return Objects.requireNonNull(codes.get(value), value);
  }
}
