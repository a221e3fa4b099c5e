package org.openguide.gateway.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class DecodingTest {
  private static ObjectNode image(String encoding, int width, int height, int step, byte[] data) {
    return JsonMapper.shared()
        .createObjectNode()
        .put("encoding", encoding)
        .put("width", width)
        .put("height", height)
        .put("step", step)
        .put("data", data);
  }

  @Test
  void honoursPaddingAndByteOrder() {
    byte[] data = {0x03, (byte) 0xe8, 9, 9, 0x07, (byte) 0xd0, 9, 9};
    assertThat(Images.depth(image("mono16", 1, 2, 4, data).put("is_bigendian", 1)).metres())
        .containsExactly(1, 2);
    assertThat(Images.colour(image("bgra8", 1, 1, 4, new byte[] {1, 2, 3, 4})).rgb())
        .containsExactly(0x030201);
  }

  @Test
  void refusesAnImageThatIsShortOrHuge() {
    assertThatThrownBy(() -> Images.depth(image("32FC1", 4, 3, 16, new byte[47])))
        .isInstanceOf(WireException.class);
    assertThatThrownBy(() -> Images.depth(image("32FC1", 1 << 30, 1 << 30, 0, new byte[0])))
        .isInstanceOf(WireException.class);
  }

  @Test
  void decodesRvl() {
    // One zero, then a run of two: +5 (zigzag 10, as nibbles A 1) and -1 (zigzag 1).
    ByteBuffer data = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
    data.position(12).putInt(3).putInt(1).putInt(0x12a11000);
    JsonNode message =
        JsonMapper.shared()
            .createObjectNode()
            .put("format", "16UC1; compressedDepth rvl")
            .put("data", data.array());
    assertThat(Images.depth(message).metres()).containsExactly(Float.NaN, 0.005f, 0.004f);
  }

  @Test
  void readsCdrWithItsAlignment() {
    ByteBuffer data = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    data.put(new byte[] {0, 1, 0, 0}).putInt(7).putInt(9);
    data.putInt(2).put(new byte[] {'c', 0, 0, 0}).putInt(1).putInt(1);
    data.putInt(6).put("32FC1\0".getBytes(StandardCharsets.US_ASCII)).put(new byte[2]);
    data.putInt(4).putInt(4).putFloat(1.5f);
    JsonNode message = RawMessages.read("sensor_msgs/Image", data.array(), Dialect.ROS2);
    assertThat(Dialect.of(message)).isEqualTo(Dialect.ROS2);
    assertThat(Messages.stampNanos(message)).isEqualTo(7_000_000_009L);
    assertThat(Images.depth(message).metres()).containsExactly(1.5f);
  }

  @Property(seed = "5")
  void joinsFragmentsInAnyOrderAfterAnUnfinishedMessage(
      @ForAll @IntRange(min = 1, max = 40) int size, @ForAll long order) {
    String whole = "{\"op\":\"publish\",\"topic\":\"/t\",\"msg\":{\"data\":\"some words\"}}";
    int total = Math.ceilDiv(whole.length(), size);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < total; i++) {
      String part = whole.substring(i * size, Math.min(whole.length(), (i + 1) * size));
      parts.add(
          JsonMapper.shared()
              .writeValueAsString(
                  Map.of("op", "fragment", "id", 1, "num", i, "total", total, "data", part)));
    }
    Collections.shuffle(parts, new Random(order));
    var envelopes = new Envelopes();
    envelopes.text(parts.getFirst());
    assertThat(parts.stream().map(envelopes::text).filter(Objects::nonNull))
        .singleElement()
        .satisfies(
            got -> assertThat(got.message().path("data").asString()).isEqualTo("some words"));
  }

  @Property(seed = "5", tries = 1000)
  void randomBytesPublishNothing(@ForAll @Size(max = 60) byte[] garbage) {
    Publication publication;
    try {
      publication = new Envelopes().binary(garbage, garbage.length);
    } catch (RuntimeException refused) {
      publication = null;
    }
    assertThat(publication).isNull();
  }
}
