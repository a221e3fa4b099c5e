package org.openguide.gateway.wire;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORFactory;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.cbor.CBORParser;

/** Unwraps one connection's payloads: JSON, PNG-packed JSON, fragments and CBOR. */
final class Envelopes {
  /** Holds a 2208×1242 float image in base64, the largest that a ZED makes. */
  static final int MAX_BYTES = 16 << 20;

  private static final int MAX_PARTS = 20_000;
  private static final int MAX_UNFINISHED = 4;
  private static final int MAX_TOKENS = 100_000;
  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder()
          .maxNestingDepth(32)
          .maxTokenCount(MAX_TOKENS)
          .maxStringLength(MAX_BYTES)
          .build();
  private static final JsonMapper JSON =
      new JsonMapper(
          JsonFactory.builder()
              .streamReadConstraints(LIMITS)
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .build());
  private static final CBORMapper CBOR =
      new CBORMapper(CBORFactory.builder().streamReadConstraints(LIMITS).build());
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private static final class Unfinished {
    final Map<Integer, String> parts = new TreeMap<>();
    long characters;
  }

  private final LinkedHashMap<String, Unfinished> unfinished = new LinkedHashMap<>();

  /** Returns null for a payload that publishes nothing, or nothing yet. */
  @Nullable Publication text(String payload) {
    JsonNode envelope = JSON.readTree(payload);
    if (is(envelope, "fragment")) {
      String whole = join(envelope);
      if (whole == null) {
        return null;
      }
      envelope = JSON.readTree(whole);
    }
    if (is(envelope, "png")) {
      envelope = JSON.readTree(unpack(envelope.path("data").binaryValue()));
    }
    return publication(envelope);
  }

  @Nullable Publication binary(byte[] payload, int length) {
    try (var parser = (CBORParser) CBOR.createParser(payload, 0, length)) {
      parser.nextToken();
      return publication(tree(parser));
    }
  }

  private static boolean is(JsonNode envelope, String op) {
    return op.equals(envelope.path("op").stringValue(""));
  }

  private static @Nullable Publication publication(JsonNode envelope) {
    return is(envelope, "publish")
        ? new Publication(envelope.path("topic").stringValue(), envelope.required("msg"))
        : null;
  }

  private @Nullable String join(JsonNode fragment) {
    // ROS 1's bridge sends 2.5 for two parts.
    int total = (int) fragment.path("total").doubleValue();
    int number = fragment.path("num").intValue();
    if (total > MAX_PARTS || number < 0 || number >= total) {
      throw new WireException("fragment " + number + " of " + total);
    }
    String id = fragment.path("id").asString();
    Unfinished message = unfinished.computeIfAbsent(id, _ -> new Unfinished());
    if (message.parts.containsKey(number)) {
      // The id has come round again, and the earlier message will never be finished.
      message.parts.clear();
      message.characters = 0;
    }
    String part = fragment.path("data").stringValue();
    message.parts.put(number, part);
    message.characters += part.length();
    if (message.characters > MAX_BYTES) {
      unfinished.remove(id);
      throw new WireException("fragments of more than " + MAX_BYTES + " bytes");
    }
    if (message.parts.size() >= total) {
      unfinished.remove(id);
      return String.join("", message.parts.values());
    }
    if (unfinished.size() > MAX_UNFINISHED) {
      unfinished.pollFirstEntry();
    }
    return null;
  }

  private static String unpack(byte[] png) {
    BufferedImage image = Images.read(png, 0);
    int[] samples =
        image.getRaster().getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null);
    byte[] text = new byte[samples.length];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) samples[i];
    }
    return new String(text, StandardCharsets.UTF_8);
  }

  private static JsonNode tree(CBORParser parser) {
    JsonToken token = parser.currentToken();
    if (token == null) {
      throw new WireException("CBOR that ends early");
    }
    return switch (token) {
      case START_OBJECT -> {
        ObjectNode object = NODES.objectNode();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
          String name = parser.currentName();
          parser.nextToken();
          object.set(name, tree(parser));
        }
        yield object;
      }
      case START_ARRAY -> {
        ArrayNode array = NODES.arrayNode();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          array.add(tree(parser));
        }
        yield array;
      }
      case VALUE_EMBEDDED_OBJECT -> bytes(parser.getCurrentTag(), parser.getBinaryValue());
      case VALUE_STRING -> NODES.stringNode(parser.getString());
      case VALUE_NUMBER_INT -> NODES.numberNode(parser.getLongValue());
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  /** Reads the little-endian typed arrays of RFC 8746. */
  private static JsonNode bytes(int tag, byte[] bytes) {
    String type =
        switch (tag) {
          case 69 -> "uint16";
          case 70 -> "uint32";
          case 71, 79 -> "int64";
          case 72 -> "int8";
          case 77 -> "int16";
          case 78 -> "int32";
          case 85 -> "float32";
          case 86 -> "float64";
          default -> null;
        };
    if (type == null) {
      return NODES.binaryNode(bytes);
    }
    if (bytes.length > MAX_TOKENS) {
      throw new WireException("a typed array of " + bytes.length + " bytes");
    }
    ArrayNode array = NODES.arrayNode();
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      array.add(RawMessages.number(type, buffer));
    }
    return array;
  }
}
