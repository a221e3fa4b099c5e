package org.openguide.inference.network;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openguide.contracts.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The table of contents of a safetensors file whose checksum has been verified. */
public final class Safetensors {
  /** Where one tensor of 32-bit floats lies in the file. */
  public record Tensor(List<Long> shape, long offsetBytes, long lengthBytes) {}

  private final JsonNode header;
  private final long dataStart;

  public Safetensors(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      long headerBytes =
          ByteBuffer.wrap(in.readNBytes(Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN).getLong();
      header = JsonMapper.shared().readTree(in.readNBytes(Math.toIntExact(headerBytes)));
      dataStart = Long.BYTES + headerBytes;
    } catch (IOException fault) {
      throw new BadInputException("cannot read the weights in " + file, fault);
    }
  }

  public List<String> names() {
    return header.propertyNames().stream().filter(name -> !name.equals("__metadata__")).toList();
  }

  public Tensor tensor(String name) {
    JsonNode entry = header.path(name);
    if (!entry.path("dtype").asString("").equals("F32")) {
      throw new IllegalArgumentException("The weights have no float tensor " + name);
    }
    long begin = entry.path("data_offsets").path(0).asLong();
    long end = entry.path("data_offsets").path(1).asLong();
    return new Tensor(
        entry.path("shape").valueStream().map(JsonNode::asLong).toList(),
        dataStart + begin,
        end - begin);
  }
}
