package org.openguide.inference.open;

import static org.openguide.inference.network.OnnxGraph.ANY;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.List;
import java.util.Map;
import org.openguide.inference.network.Arithmetic;
import org.openguide.inference.network.FloatArithmetic;
import org.openguide.inference.network.OnnxGraph;

/** The two halves of SigLIP B/16 (Zhai et al., 2023), over the weights as the hub names them. */
final class SiglipGraph {
  static final int WIDTH = 768;
  static final int TOKENS = 64;

  private static final int PATCH = 16;
  private static final int TRAINED_SIDE = 14;
  private static final int HEADS = 12;
  private static final int LAYERS = 12;
  private static final float NORM_EPSILON = 1e-6f;
  private static final String TEXT = "text_model.";
  private static final String PICTURE = "vision_model.";

  private final OnnxGraph graph;
  private final Arithmetic arithmetic;

  private SiglipGraph(OnnxGraph graph, Arithmetic arithmetic) {
    this.graph = graph;
    this.arithmetic = arithmetic;
  }

  /** The network takes one padded text's "ids", as floats, and gives its "vector". */
  static void writeText(OnnxGraph graph) {
    new SiglipGraph(graph, new FloatArithmetic(graph)).writeText();
  }

  /** The network takes "pixels" in whole patches, and gives their "vector". */
  static void writePicture(OnnxGraph graph, Arithmetic arithmetic) {
    new SiglipGraph(graph, arithmetic).writePicture();
  }

  private void writeText() {
    String ids =
        graph.op("Cast", Map.of("to", DataType.INT64_VALUE), graph.input("ids", 1, TOKENS));
    String words =
        graph.op("Gather", graph.weight(TEXT + "embeddings.token_embedding.weight"), ids);
    String x = encode(graph.op("Add", words, positions(TEXT)), TEXT);
    String last = slice(norm(x, TEXT + "final_layer_norm"), 1, TOKENS - 1, TOKENS);
    graph.output("vector", graph.linear(last, TEXT + "head"), 1, 1, WIDTH);
  }

  private void writePicture() {
    String x = encode(embed(graph.input("pixels", 1, 3, ANY, ANY)), PICTURE);
    graph.output("vector", pool(norm(x, PICTURE + "post_layernorm")), 1, 1, WIDTH);
  }

  private String embed(String pixels) {
    String patches =
        graph.op(
            "Conv",
            Map.of("strides", List.of(PATCH, PATCH)),
            pixels,
            graph.weight(PICTURE + "embeddings.patch_embedding.weight"),
            graph.weight(PICTURE + "embeddings.patch_embedding.bias"));
    return graph.placedTokens(patches, positions(PICTURE), TRAINED_SIDE, WIDTH);
  }

  private String encode(String tokens, String half) {
    String x = tokens;
    for (int layer = 0; layer < LAYERS; layer++) {
      String name = half + "encoder.layers." + layer + ".";
      x = graph.op("Add", x, attend(norm(x, name + "layer_norm1"), name + "self_attn."));
      x = graph.op("Add", x, feedForward(norm(x, name + "layer_norm2"), name, arithmetic));
    }
    return x;
  }

  private String attend(String x, String name) {
    String mixed =
        graph.fusedAttention(
            arithmetic.linear(x, name + "q_proj"),
            arithmetic.linear(x, name + "k_proj"),
            arithmetic.linear(x, name + "v_proj"),
            HEADS);
    return arithmetic.linear(mixed, name + "out_proj");
  }

  /** One learnt query attends to all the patches. */
  private String pool(String patches) {
    String name = PICTURE + "head.";
    String mixed =
        graph.attention(
            project(graph.weight(name + "probe"), 0),
            project(patches, 1),
            project(patches, 2),
            HEADS,
            WIDTH);
    String x = graph.linear(mixed, name + "attention.out_proj");
    return graph.op(
        "Add", x, feedForward(norm(x, name + "layernorm"), name, new FloatArithmetic(graph)));
  }

  /** The head keeps its weights for queries, keys and values in one tensor. */
  private String project(String x, int third) {
    String name = PICTURE + "head.attention.in_proj_";
    int from = third * WIDTH;
    String weights = slice(graph.weight(name + "weight"), 0, from, from + WIDTH);
    return graph.op(
        "Add",
        graph.op("MatMul", x, graph.transpose(weights, 1, 0)),
        slice(graph.weight(name + "bias"), 0, from, from + WIDTH));
  }

  private String feedForward(String x, String name, Arithmetic sums) {
    return sums.linear(graph.tanhGelu(sums.linear(x, name + "mlp.fc1")), name + "mlp.fc2");
  }

  private String positions(String half) {
    return graph.weight(half + "embeddings.position_embedding.weight");
  }

  private String slice(String x, int axis, int from, int to) {
    return graph.op("Slice", x, graph.longs(from), graph.longs(to), graph.longs(axis));
  }

  private String norm(String x, String layer) {
    return graph.layerNorm(x, layer, NORM_EPSILON);
  }
}
