package org.openguide.inference.network;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.AttributeProto.AttributeType;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.StringStringEntryProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorShapeProto;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/**
 * Writes a network as an ONNX graph whose weights stay in a safetensors file, so that the hub's own
 * file runs unconverted. Each method adds nodes and returns the name of the value that they give.
 */
public final class OnnxGraph {
  /** A dimension that may differ from run to run. */
  public static final long ANY = -1;

  private static final String RUNTIME_DOMAIN = "com.microsoft";
  private static final int OPSET = 17;
  private static final int IR_VERSION = 8;
  private static final int FLOAT = TensorProto.DataType.FLOAT_VALUE;

  private final GraphProto.Builder graph = GraphProto.newBuilder().setName("openguide");
  private final Set<String> weightsUsed = new HashSet<>();
  private final Path weightsFile;
  private final Safetensors weights;
  private int valueCount;
  private boolean usesRuntimeOps;

  public OnnxGraph(Path weightsFile) {
    this.weightsFile = weightsFile;
    this.weights = new Safetensors(weightsFile);
  }

  public String input(String name, long... shape) {
    graph.addInput(floatValue(name, shape));
    return name;
  }

  public void output(String name, String value, long... shape) {
    graph.addNode(NodeProto.newBuilder().setOpType("Identity").addInput(value).addOutput(name));
    graph.addOutput(floatValue(name, shape));
  }

  public String weight(String name) {
    if (weightsUsed.add(name)) {
      Safetensors.Tensor tensor = weights.tensor(name);
      graph.addInitializer(
          TensorProto.newBuilder()
              .setName(name)
              .setDataType(FLOAT)
              .addAllDims(tensor.shape())
              .setDataLocation(TensorProto.DataLocation.EXTERNAL)
              .addExternalData(entry("location", weightsFile.getFileName()))
              .addExternalData(entry("offset", tensor.offsetBytes()))
              .addExternalData(entry("length", tensor.lengthBytes())));
    }
    return name;
  }

  public String scalar(double value) {
    return constant(TensorProto.newBuilder().setDataType(FLOAT).addFloatData((float) value));
  }

  public String floats(float... values) {
    TensorProto.Builder tensor = TensorProto.newBuilder().setDataType(FLOAT).addDims(values.length);
    for (float value : values) {
      tensor.addFloatData(value);
    }
    return constant(tensor);
  }

  public String longs(long... values) {
    TensorProto.Builder tensor =
        TensorProto.newBuilder()
            .setDataType(TensorProto.DataType.INT64_VALUE)
            .addDims(values.length);
    Arrays.stream(values).forEach(tensor::addInt64Data);
    return constant(tensor);
  }

  public String op(String type, String... inputs) {
    return op(type, Map.of(), inputs);
  }

  /** Adds an operator whose attributes are integers, lists of integers, floats or strings. */
  public String op(String type, Map<String, ?> attributes, String... inputs) {
    return op("", type, attributes, inputs);
  }

  /** Adds one of ONNX Runtime's own operators. */
  String runtimeOp(String type, String... inputs) {
    usesRuntimeOps = true;
    return op(RUNTIME_DOMAIN, type, Map.of(), inputs);
  }

  private String op(String domain, String type, Map<String, ?> attributes, String... inputs) {
    String result = type + valueCount++;
    NodeProto.Builder node =
        NodeProto.newBuilder()
            .setDomain(domain)
            .setOpType(type)
            .addAllInput(List.of(inputs))
            .addOutput(result);
    new TreeMap<>(attributes).forEach((name, value) -> node.addAttribute(attribute(name, value)));
    graph.addNode(node);
    return result;
  }

  /** In the shape, 0 keeps a dimension and -1 takes what is left. */
  public String reshape(String value, long... shape) {
    return op("Reshape", value, longs(shape));
  }

  public String transpose(String value, Integer... order) {
    return op("Transpose", Map.of("perm", List.of(order)), value);
  }

  /** Applies the PyTorch linear layer of this name. */
  public String linear(String value, String layer) {
    String product = op("MatMul", value, transpose(weight(layer + ".weight"), 1, 0));
    return op("Add", product, weight(layer + ".bias"));
  }

  public String layerNorm(String value, String layer) {
    return op("LayerNormalization", value, weight(layer + ".weight"), weight(layer + ".bias"));
  }

  public String layerNorm(String value, String layer, float epsilon) {
    return op(
        "LayerNormalization",
        Map.of("epsilon", epsilon),
        value,
        weight(layer + ".weight"),
        weight(layer + ".bias"));
  }

  /**
   * Turns a picture's patches of shape [1, width, rows, columns] into tokens, adding the positions
   * that were learnt for a square of another size.
   */
  public String placedTokens(String patches, String positions, int trainedSide, int width) {
    String trained = transpose(reshape(positions, 1, trainedSide, trainedSide, width), 0, 3, 1, 2);
    String resized = op("Resize", Map.of("mode", "cubic"), trained, "", "", op("Shape", patches));
    return transpose(reshape(op("Add", patches, resized), 1, width, -1), 0, 2, 1);
  }

  /** Scaled dot-product attention over projected values of shape [1, tokens, width]. */
  public String attention(String queries, String keys, String values, int heads, int width) {
    int headWidth = width / heads;
    String scaled = op("Mul", queries, scalar(1 / Math.sqrt(headWidth)));
    String scores =
        op(
            "MatMul",
            transpose(reshape(scaled, 0, 0, heads, headWidth), 0, 2, 1, 3),
            transpose(reshape(keys, 0, 0, heads, headWidth), 0, 2, 3, 1));
    String mixed =
        op(
            "MatMul",
            op("Softmax", scores),
            transpose(reshape(values, 0, 0, heads, headWidth), 0, 2, 1, 3));
    return reshape(transpose(mixed, 0, 2, 1, 3), 0, 0, width);
  }

  /** The same as one of the runtime's own operators, which never holds all the scores at once. */
  public String fusedAttention(String queries, String keys, String values, int heads) {
    usesRuntimeOps = true;
    return op(
        RUNTIME_DOMAIN, "MultiHeadAttention", Map.of("num_heads", heads), queries, keys, values);
  }

  /** Attention in which no token sees those after it. */
  public String causalAttention(String queries, String keys, String values, int heads) {
    usesRuntimeOps = true;
    return op(
        RUNTIME_DOMAIN,
        "MultiHeadAttention",
        Map.of("num_heads", heads, "unidirectional", 1),
        queries,
        keys,
        values);
  }

  /** Spelt as PyTorch exports it, which the runtime fuses into one step. */
  public String gelu(String value) {
    String erf = op("Erf", op("Div", value, scalar(Math.sqrt(2))));
    return op("Mul", op("Mul", value, op("Add", erf, scalar(1))), scalar(0.5));
  }

  /** GELU as it is approximated with a hyperbolic tangent. */
  public String tanhGelu(String value) {
    return runtimeOp("FastGelu", value);
  }

  /** Saves the graph beside its weights, unless it is there already, and loads it. */
  public Network load(String name, Provider provider) {
    ModelProto.Builder model =
        ModelProto.newBuilder()
            .setIrVersion(IR_VERSION)
            .addOpsetImport(OperatorSetIdProto.newBuilder().setVersion(OPSET))
            .setGraph(graph);
    if (usesRuntimeOps) {
      model.addOpsetImport(OperatorSetIdProto.newBuilder().setDomain(RUNTIME_DOMAIN).setVersion(1));
    }
    byte[] bytes = model.build().toByteArray();
    // Named for its content, so that releases which share a cache leave each other's graph alone.
    Path file = weightsFile.resolveSibling("%s-%08x.onnx".formatted(name, Arrays.hashCode(bytes)));
    try {
      if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
        Path draft = Files.write(file.resolveSibling(UUID.randomUUID() + ".part"), bytes);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException fault) {
      throw new BadInputException(
          "cannot write " + file + "; set OPENGUIDE_MODELS to a folder that you can write", fault);
    }
    return Network.load(file, provider);
  }

  private String constant(TensorProto.Builder tensor) {
    String name = "constant" + valueCount++;
    graph.addInitializer(tensor.setName(name));
    return name;
  }

  private static AttributeProto attribute(String name, Object value) {
    AttributeProto.Builder attribute = AttributeProto.newBuilder().setName(name);
    if (value instanceof List<?> numbers) {
      numbers.forEach(number -> attribute.addInts((Integer) number));
      return attribute.setType(AttributeType.INTS).build();
    }
    if (value instanceof Float number) {
      return attribute.setType(AttributeType.FLOAT).setF(number).build();
    }
    if (value instanceof String text) {
      return attribute.setType(AttributeType.STRING).setS(ByteString.copyFromUtf8(text)).build();
    }
    return attribute.setType(AttributeType.INT).setI((Integer) value).build();
  }

  private static StringStringEntryProto entry(String key, @Nullable Object value) {
    return StringStringEntryProto.newBuilder().setKey(key).setValue(String.valueOf(value)).build();
  }

  private static ValueInfoProto floatValue(String name, long... shape) {
    TensorShapeProto.Builder dimensions = TensorShapeProto.newBuilder();
    for (int axis = 0; axis < shape.length; axis++) {
      if (shape[axis] == ANY) {
        dimensions.addDimBuilder().setDimParam(name + axis);
      } else {
        dimensions.addDimBuilder().setDimValue(shape[axis]);
      }
    }
    TypeProto.Tensor.Builder tensor =
        TypeProto.Tensor.newBuilder().setElemType(FLOAT).setShape(dimensions);
    return ValueInfoProto.newBuilder()
        .setName(name)
        .setType(TypeProto.newBuilder().setTensorType(tensor))
        .build();
  }
}
