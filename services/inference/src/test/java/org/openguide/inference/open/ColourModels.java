package org.openguide.inference.open;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorProto.DataType;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.SharedData;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.Vectors;

/**
 * Toy networks with the inputs and outputs of OWL-ViT and CLIP, which know nothing but colours. To
 * them keys and kitchens are red, and a wall is blue. Unlike random weights, they pass the
 * self-check.
 */
final class ColourModels {
  private static final int VOCABULARY = 49_408;
  private static final int PATCHES = 24;
  private static final Map<String, Integer> COLOURS =
      Map.of(
          "red", 0xE01010, "blue", 0x1020E0, "green", 0x10B020, "yellow", 0xF5E010, "purple",
          0x9010C0, "black", 0x101010, "keys", 0xE01010, "kitchen", 0xE01010, "wall", 0x1020E0);

  private final GraphProto.Builder graph = GraphProto.newBuilder().setName("colours");
  private final Path folder;

  private ColourModels(Path folder) {
    this.folder = folder;
  }

  static void write(Path root) throws IOException {
    for (OpenModel model : OpenModel.values()) {
      Path folder = root.resolve(model.hubName());
      Files.createDirectories(folder.resolve("onnx"));
      for (String file : List.of("tokenizer.json", Preprocessor.FILE)) {
        Files.write(folder.resolve(file), Files.readAllBytes(standIn(model).resolve(file)));
      }
    }
    var text = new ColourModels(root.resolve(OpenModel.CLIP.hubName()));
    text.words("text_embeds");
    text.save("text_model", "text_embeds");
    var vision = new ColourModels(text.folder);
    vision.op("ReduceMean", "mean", Map.of("axes", List.of(2, 3)), vision.ink());
    vision.op("Flatten", "image_embeds", Map.of(), "mean");
    vision.save("vision_model", "image_embeds");
    new ColourModels(root.resolve(OpenModel.OWL_VIT.hubName())).owl();
  }

  static Path standIn(OpenModel model) {
    return SharedData.path(model == OpenModel.CLIP ? "models/random-clip" : "models/random-owlvit");
  }

  /** A patch's logit is high if its colour points the way of the text's. */
  private void owl() throws IOException {
    input("attention_mask", DataType.INT64);
    words("texts");
    op(
        "AveragePool",
        "patches",
        Map.of("kernel_shape", List.of(32, 32), "strides", List.of(32, 32)),
        ink());
    op("Reshape", "planes", Map.of(), "patches", longs("rows", 1, 3, -1));
    op("ReduceL2", "length", Map.of("axes", List.of(1)), "planes");
    op("Max", "ample", Map.of(), "length", floats("least", List.of(1), 2));
    op("Div", "directions", Map.of(), "planes", "ample");
    op("MatMul", "cosines", Map.of(), "texts", "directions");
    op("Sub", "margin", Map.of(), "cosines", floats("threshold", List.of(1), 0.95f));
    op("Mul", "scaled", Map.of(), "margin", floats("scale", List.of(1), 100));
    op("Transpose", "logits", Map.of("perm", List.of(0, 2, 1)), "scaled");
    float[] boxes = new float[4 * PATCHES * PATCHES];
    Arrays.fill(boxes, 1f / PATCHES);
    for (int patch = 0; patch < PATCHES * PATCHES; patch++) {
      int row = patch / PATCHES;
      boxes[4 * patch] = (patch % PATCHES + 0.5f) / PATCHES;
      boxes[4 * patch + 1] = (row + 0.5f) / PATCHES;
    }
    op("Identity", "pred_boxes", Map.of(), floats("grid", List.of(1, PATCHES * PATCHES, 4), boxes));
    save("model", "pred_boxes", "logits");
  }

  /** Returns the pixels' difference from white. */
  private String ink() {
    input("pixel_values", DataType.FLOAT);
    op(
        "Sub",
        "ink",
        Map.of(),
        "pixel_values",
        floats("white", List.of(1, 3, 1, 1), normalised(0xFFFFFF)));
    return "ink";
  }

  private void words(String output) {
    float[] table = new float[3 * VOCABULARY];
    float[] white = normalised(0xFFFFFF);
    try (var tokenizer = Network.tokenizer(folder.resolve("tokenizer.json"), 16)) {
      COLOURS.forEach(
          (word, colour) -> {
            float[] ink = normalised(colour);
            for (int channel = 0; channel < 3; channel++) {
              ink[channel] -= white[channel];
            }
            System.arraycopy(
                Vectors.unit(ink), 0, table, 3 * (int) tokenizer.encode(word).getIds()[1], 3);
          });
    }
    input("input_ids", DataType.INT64);
    op("Gather", "words", Map.of(), floats("table", List.of(VOCABULARY, 3), table), "input_ids");
    op("ReduceSum", "sum", Map.of(), "words", longs("along", 1));
    op("Flatten", output, Map.of(), "sum");
  }

  private float[] normalised(int colour) {
    Preprocessor config = Preprocessor.in(folder);
    return Pixels.planes(
        new ColourImage(1, 1, new int[] {colour}), config.mean(), config.deviation());
  }

  private void op(
      String type, String output, Map<String, List<Integer>> attributes, String... inputs) {
    NodeProto.Builder node =
        graph.addNodeBuilder().setOpType(type).addOutput(output).addAllInput(List.of(inputs));
    attributes.forEach(
        (name, values) ->
            node.addAttributeBuilder()
                .setName(name)
                .setType(AttributeProto.AttributeType.INTS)
                .addAllInts(values.stream().map(Long::valueOf).toList()));
  }

  private String floats(String name, List<Integer> shape, float... values) {
    TensorProto.Builder tensor =
        graph.addInitializerBuilder().setName(name).setDataType(DataType.FLOAT_VALUE);
    shape.forEach(tensor::addDims);
    IntStream.range(0, values.length).forEach(i -> tensor.addFloatData(values[i]));
    return name;
  }

  private String longs(String name, long... values) {
    graph
        .addInitializerBuilder()
        .setName(name)
        .setDataType(DataType.INT64_VALUE)
        .addDims(values.length)
        .addAllInt64Data(Arrays.stream(values).boxed().toList());
    return name;
  }

  private void input(String name, DataType type) {
    graph.addInput(value(name, type));
  }

  private static ValueInfoProto.Builder value(String name, DataType type) {
    return ValueInfoProto.newBuilder()
        .setName(name)
        .setType(
            TypeProto.newBuilder()
                .setTensorType(TypeProto.Tensor.newBuilder().setElemType(type.getNumber())));
  }

  private void save(String file, String... outputs) throws IOException {
    Stream.of(outputs).forEach(output -> graph.addOutput(value(output, DataType.FLOAT)));
    Files.write(
        folder.resolve("onnx/" + file + ".onnx"),
        ModelProto.newBuilder()
            .setIrVersion(8)
            .addOpsetImport(OperatorSetIdProto.newBuilder().setVersion(17))
            .setGraph(graph)
            .build()
            .toByteArray());
  }
}
