package org.openguide.inference.open;

import static org.openguide.inference.network.OnnxGraph.ANY;

import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import java.util.List;
import java.util.Map;
import org.openguide.inference.network.Arithmetic;
import org.openguide.inference.network.FloatArithmetic;
import org.openguide.inference.network.OnnxGraph;

/**
 * The two halves of OWL-ViT B/32 (Minderer et al., 2022), over the weights as the hub names them.
 */
final class OwlGraph {
  static final int TEXT_WIDTH = 512;

  private static final int PICTURE_WIDTH = 768;
  private static final int HEAD_WIDTH = 64;
  private static final int LAYERS = 12;
  private static final String TEXT = "owlvit.text_model.";
  private static final String PICTURE = "owlvit.vision_model.";

  private final OnnxGraph graph;
  private final Arithmetic arithmetic;

  private OwlGraph(OnnxGraph graph, Arithmetic arithmetic) {
    this.graph = graph;
    this.arithmetic = arithmetic;
  }

  /** The network takes one text's "ids", as floats, and gives "tokens": a vector for each. */
  static void writeText(OnnxGraph graph) {
    new OwlGraph(graph, new FloatArithmetic(graph)).writeText();
  }

  /**
   * The network takes "pixels", unit "queries", and the "places" and "anchors" of an {@link
   * OwlGrid}. It gives "logits" and "boxes".
   */
  static void writePicture(OnnxGraph graph, Arithmetic arithmetic) {
    new OwlGraph(graph, arithmetic).writePicture();
  }

  private void writeText() {
    String ids =
        graph.op(
            "Cast", Map.of("to", DataType.INT64_VALUE), graph.input("ids", 1, OwlNetwork.TOKENS));
    String words =
        graph.op("Gather", graph.weight(TEXT + "embeddings.token_embedding.weight"), ids);
    String x =
        graph.layerNorm(
            encode(graph.op("Add", words, positions(TEXT)), TEXT), TEXT + "final_layer_norm");
    String projection = graph.transpose(graph.weight("owlvit.text_projection.weight"), 1, 0);
    graph.output("tokens", graph.op("MatMul", x, projection), 1, OwlNetwork.TOKENS, TEXT_WIDTH);
  }

  private void writePicture() {
    String x =
        graph.layerNorm(embed(graph.input("pixels", 1, 3, ANY, ANY)), PICTURE + "pre_layernorm");
    x = graph.layerNorm(encode(x, PICTURE), PICTURE + "post_layernorm");
    String patches =
        graph.layerNorm(
            graph.op("Mul", tokens(x, 1, Integer.MAX_VALUE), tokens(x, 0, 1)), "layer_norm");
    graph.output("logits", logits(patches, graph.input("queries", ANY, TEXT_WIDTH)), 1, ANY, ANY);
    graph.output("boxes", boxes(patches), 1, ANY, 4);
  }

  private String embed(String pixels) {
    String patches =
        graph.op(
            "Conv",
            Map.of("strides", List.of(OwlGrid.PATCH, OwlGrid.PATCH)),
            pixels,
            graph.weight(PICTURE + "embeddings.patch_embedding.weight"));
    String places =
        graph.op("Cast", Map.of("to", DataType.INT64_VALUE), graph.input("places", ANY));
    return graph.op(
        "Add",
        graph.op(
            "Concat",
            Map.of("axis", 1),
            graph.reshape(graph.weight(PICTURE + "embeddings.class_embedding"), 1, 1, -1),
            graph.transpose(graph.reshape(patches, 1, PICTURE_WIDTH, -1), 0, 2, 1)),
        graph.op("Gather", positions(PICTURE), places));
  }

  private String positions(String half) {
    return graph.weight(half + "embeddings.position_embedding.weight");
  }

  private String encode(String tokens, String half) {
    String x = tokens;
    for (int layer = 0; layer < LAYERS; layer++) {
      String name = half + "encoder.layers." + layer + ".";
      x = graph.op("Add", x, attend(graph.layerNorm(x, name + "layer_norm1"), name + "self_attn."));
      String hidden = arithmetic.linear(graph.layerNorm(x, name + "layer_norm2"), name + "mlp.fc1");
      x = graph.op("Add", x, arithmetic.linear(quickGelu(hidden), name + "mlp.fc2"));
    }
    return x;
  }

  private String attend(String x, String name) {
    String queries = arithmetic.linear(x, name + "q_proj");
    String keys = arithmetic.linear(x, name + "k_proj");
    String values = arithmetic.linear(x, name + "v_proj");
    String mixed =
        name.startsWith(TEXT)
            ? graph.causalAttention(queries, keys, values, TEXT_WIDTH / HEAD_WIDTH)
            : graph.fusedAttention(queries, keys, values, PICTURE_WIDTH / HEAD_WIDTH);
    return arithmetic.linear(mixed, name + "out_proj");
  }

  /** Each patch shifts and scales its own cosines, by how much it looks like a thing at all. */
  private String logits(String patches, String queries) {
    String directions =
        graph.op("LpNormalization", Map.of("axis", -1), graph.linear(patches, "class_head.dense0"));
    String cosines = graph.op("MatMul", directions, graph.transpose(queries, 1, 0));
    String scale = graph.op("Elu", graph.linear(patches, "class_head.logit_scale"));
    return graph.op(
        "Mul",
        graph.op("Add", cosines, graph.linear(patches, "class_head.logit_shift")),
        graph.op("Add", scale, graph.scalar(1)));
  }

  /** The head gives each box as a change to its own patch's place and size. */
  private String boxes(String patches) {
    String x = graph.gelu(graph.linear(patches, "box_head.dense0"));
    x = graph.linear(graph.gelu(graph.linear(x, "box_head.dense1")), "box_head.dense2");
    return graph.op("Sigmoid", graph.op("Add", x, graph.input("anchors", ANY, 4)));
  }

  private String quickGelu(String x) {
    return graph.op("Mul", x, graph.op("Sigmoid", graph.op("Mul", x, graph.scalar(1.702))));
  }

  private String tokens(String x, int from, int to) {
    return graph.op("Slice", x, graph.longs(from), graph.longs(to), graph.longs(1));
  }
}
