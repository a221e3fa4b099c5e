package org.openguide.inference.detection;

import static org.openguide.inference.network.OnnxGraph.ANY;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.openguide.inference.network.Arithmetic;
import org.openguide.inference.network.OnnxGraph;

/** DETR with a ResNet-50 backbone (Carion et al., 2020), over the weights as the hub names them. */
final class DetrGraph {
  static final int QUERIES = 100;
  static final int CLASSES = 92;
  static final int WIDTH = 256;

  /** The backbone gives one token for each square of this many pixels a side. */
  static final int STRIDE = 32;

  private static final double NORM_EPSILON = 1e-5;
  private static final int HEADS = 8;
  private static final int LAYERS = 6;
  private static final List<Integer> BLOCKS_IN_STAGE = List.of(3, 4, 6, 3);
  private static final String RESNET = "model.backbone.conv_encoder.model.";

  private final OnnxGraph graph;
  private final Arithmetic arithmetic;
  private final Arithmetic feedForward;

  private DetrGraph(OnnxGraph graph, Arithmetic arithmetic, Arithmetic feedForward) {
    this.graph = graph;
    this.arithmetic = arithmetic;
    this.feedForward = feedForward;
  }

  /**
   * The network takes "pixels" and "positions", and gives "scores" and "boxes". Attention is always
   * in floats.
   */
  static void write(OnnxGraph graph, Arithmetic backbone, Arithmetic feedForward) {
    new DetrGraph(graph, backbone, feedForward).write();
  }

  /** Returns the sine code of each token's row and column, as [rows × columns, WIDTH]. */
  static float[] positions(int rows, int columns) {
    int half = WIDTH / 2;
    float[][] rowCodes = sineCodes(rows, half);
    float[][] columnCodes = sineCodes(columns, half);
    float[] codes = new float[rows * columns * WIDTH];
    for (int token = 0; token < rows * columns; token++) {
      System.arraycopy(rowCodes[token / columns], 0, codes, token * WIDTH, half);
      System.arraycopy(columnCodes[token % columns], 0, codes, token * WIDTH + half, half);
    }
    return codes;
  }

  private static float[][] sineCodes(int count, int length) {
    float[][] codes = new float[count][length];
    for (int index = 0; index < count; index++) {
      for (int i = 0; i < length; i += 2) {
        double angle = (index + 1.0) / count * 2 * Math.PI / Math.pow(10_000, (double) i / length);
        codes[index][i] = (float) Math.sin(angle);
        codes[index][i + 1] = (float) Math.cos(angle);
      }
    }
    return codes;
  }

  private void write() {
    String pixels = graph.input("pixels", 1, 3, ANY, ANY);
    String positions = graph.input("positions", 1, ANY, WIDTH);
    String features =
        graph.op(
            "Conv",
            arithmetic.leave(backbone(arithmetic.enter(pixels))),
            graph.weight("model.input_projection.weight"),
            graph.weight("model.input_projection.bias"));
    String tokens = graph.transpose(graph.reshape(features, 1, WIDTH, -1), 0, 2, 1);
    String things = decoder(encoder(tokens, positions), positions);

    String scores = graph.op("Softmax", graph.linear(things, "class_labels_classifier"));
    graph.output("scores", scores, 1, QUERIES, CLASSES);
    String box = relu(graph.linear(things, "bbox_predictor.layers.0"));
    box = relu(graph.linear(box, "bbox_predictor.layers.1"));
    box = graph.op("Sigmoid", graph.linear(box, "bbox_predictor.layers.2"));
    graph.output("boxes", box, 1, QUERIES, 4);
  }

  private String backbone(String pixels) {
    String x = convolve(pixels, RESNET + "conv1", RESNET + "bn1", window(7, 2), true);
    x = arithmetic.maxPool(x, window(3, 2));
    for (int stage = 0; stage < BLOCKS_IN_STAGE.size(); stage++) {
      for (int block = 0; block < BLOCKS_IN_STAGE.get(stage); block++) {
        String name = RESNET + "layer" + (stage + 1) + "." + block + ".";
        int stride = stage > 0 && block == 0 ? 2 : 1;
        String y = convolve(x, name + "conv1", name + "bn1", window(1, 1), true);
        y = convolve(y, name + "conv2", name + "bn2", window(3, stride), true);
        y = convolve(y, name + "conv3", name + "bn3", window(1, 1), false);
        String shortcut =
            block == 0
                ? convolve(
                    x, name + "downsample.0", name + "downsample.1", window(1, stride), false)
                : x;
        x = arithmetic.addAndRectify(name + "sum", y, shortcut);
      }
    }
    return x;
  }

  private String encoder(String tokens, String positions) {
    String x = tokens;
    for (int layer = 0; layer < LAYERS; layer++) {
      String name = "model.encoder.layers." + layer + ".";
      String placed = add(x, positions);
      x = feedForward(attend(x, name + "self_attn", placed, placed, x), name);
    }
    return x;
  }

  private String decoder(String memory, String positions) {
    String queries =
        graph.reshape(graph.weight("model.query_position_embeddings.weight"), 1, QUERIES, WIDTH);
    String placedMemory = add(memory, positions);
    String x = graph.op("Mul", queries, graph.scalar(0));
    for (int layer = 0; layer < LAYERS; layer++) {
      String name = "model.decoder.layers." + layer + ".";
      String placed = add(x, queries);
      x = attend(x, name + "self_attn", placed, placed, x);
      x = attend(x, name + "encoder_attn", add(x, queries), placedMemory, memory);
      x = feedForward(x, name);
    }
    return graph.layerNorm(x, "model.decoder.layernorm");
  }

  private String attend(String x, String name, String queries, String keys, String values) {
    String mixed =
        graph.attention(
            graph.linear(queries, name + ".q_proj"),
            graph.linear(keys, name + ".k_proj"),
            graph.linear(values, name + ".v_proj"),
            HEADS,
            WIDTH);
    return graph.layerNorm(add(x, graph.linear(mixed, name + ".out_proj")), name + "_layer_norm");
  }

  private String feedForward(String x, String name) {
    String change = feedForward.linear(relu(feedForward.linear(x, name + "fc1")), name + "fc2");
    return graph.layerNorm(add(x, change), name + "final_layer_norm");
  }

  /** The batch norm is folded into the kernel, which the runtime works out as it loads. */
  private String convolve(
      String x, String layer, String norm, Map<String, ?> window, boolean rectified) {
    String deviation =
        graph.op("Sqrt", add(graph.weight(norm + ".running_var"), graph.scalar(NORM_EPSILON)));
    String gain = graph.op("Div", graph.weight(norm + ".weight"), deviation);
    String kernel =
        graph.op("Mul", graph.weight(layer + ".weight"), graph.reshape(gain, -1, 1, 1, 1));
    String bias =
        graph.op(
            "Sub",
            graph.weight(norm + ".bias"),
            graph.op("Mul", graph.weight(norm + ".running_mean"), gain));
    return arithmetic.convolve(layer, x, kernel, bias, window, rectified);
  }

  private static Map<String, List<Integer>> window(int size, int stride) {
    return Map.of(
        "kernel_shape", List.of(size, size),
        "strides", List.of(stride, stride),
        "pads", Collections.nCopies(4, size / 2));
  }

  private String add(String first, String second) {
    return graph.op("Add", first, second);
  }

  private String relu(String x) {
    return graph.op("Relu", x);
  }
}
