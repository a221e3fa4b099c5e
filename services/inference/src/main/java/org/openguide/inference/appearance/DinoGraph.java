package org.openguide.inference.appearance;

import static org.openguide.inference.network.OnnxGraph.ANY;

import java.util.List;
import java.util.Map;
import org.openguide.inference.network.Arithmetic;
import org.openguide.inference.network.OnnxGraph;

/** DINOv2's ViT-S/14 (Oquab et al., 2023), over the weights as the hub names them. */
final class DinoGraph {
  static final int WIDTH = 384;

  private static final int HEADS = 6;
  private static final int LAYERS = 12;
  private static final int TRAINED_SIDE = 37;
  private static final float NORM_EPSILON = 1e-6f;

  private final OnnxGraph graph;
  private final Arithmetic arithmetic;

  private DinoGraph(OnnxGraph graph, Arithmetic arithmetic) {
    this.graph = graph;
    this.arithmetic = arithmetic;
  }

  /** The network takes "pixels" and gives "tokens": the class token, then the patches by rows. */
  static void write(OnnxGraph graph, Arithmetic arithmetic) {
    new DinoGraph(graph, arithmetic).write();
  }

  private void write() {
    String x = embed(graph.input("pixels", 1, 3, ANY, ANY));
    for (int layer = 0; layer < LAYERS; layer++) {
      String name = "encoder.layer." + layer + ".";
      x = addScaled(x, attend(norm(x, name + "norm1"), name + "attention."), name + "layer_scale1");
      String hidden = graph.gelu(arithmetic.linear(norm(x, name + "norm2"), name + "mlp.fc1"));
      x = addScaled(x, arithmetic.linear(hidden, name + "mlp.fc2"), name + "layer_scale2");
    }
    graph.output("tokens", norm(x, "layernorm"), 1, ANY, WIDTH);
  }

  private String embed(String pixels) {
    String patches =
        graph.op(
            "Conv",
            Map.of("strides", List.of(Dino.PATCH, Dino.PATCH)),
            pixels,
            graph.weight("embeddings.patch_embeddings.projection.weight"),
            graph.weight("embeddings.patch_embeddings.projection.bias"));
    return graph.op(
        "Concat",
        Map.of("axis", 1),
        graph.op("Add", graph.weight("embeddings.cls_token"), positions(0, 1)),
        graph.placedTokens(
            patches, positions(1, 1 + TRAINED_SIDE * TRAINED_SIDE), TRAINED_SIDE, WIDTH));
  }

  private String positions(int from, int to) {
    return graph.op(
        "Slice",
        graph.weight("embeddings.position_embeddings"),
        graph.longs(from),
        graph.longs(to),
        graph.longs(1));
  }

  private String attend(String x, String name) {
    String mixed =
        graph.fusedAttention(
            arithmetic.linear(x, name + "attention.query"),
            arithmetic.linear(x, name + "attention.key"),
            arithmetic.linear(x, name + "attention.value"),
            HEADS);
    return arithmetic.linear(mixed, name + "output.dense");
  }

  private String addScaled(String x, String change, String scale) {
    return graph.op("Add", x, graph.op("Mul", change, graph.weight(scale + ".lambda1")));
  }

  private String norm(String x, String layer) {
    return graph.layerNorm(x, layer, NORM_EPSILON);
  }
}
