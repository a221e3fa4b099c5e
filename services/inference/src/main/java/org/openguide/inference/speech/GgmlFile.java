package org.openguide.inference.speech;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openguide.inference.network.Safetensors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Rewrites the hub's Whisper as the one file that whisper.cpp reads, and keeps it beside it. */
final class GgmlFile {
  private static final String NAME = "ggml-1.bin";
  private static final int MAGIC = 0x67676d6c;
  private static final int FIRST_SPECIAL_TOKEN = 50257;
  private static final List<String> SIZES =
      List.of(
          "vocab_size",
          "max_source_positions",
          "d_model",
          "encoder_attention_heads",
          "encoder_layers",
          "max_target_positions",
          "d_model",
          "decoder_attention_heads",
          "decoder_layers",
          "num_mel_bins");

  /** Parts of the hub's names and whisper.cpp's for them, applied in order. */
  private static final List<String> RENAMINGS =
      List.of(
          "model.>",
          "layers>blocks",
          "fc1>mlp.0",
          "fc2>mlp.2",
          "final_layer_norm>mlp_ln",
          "self_attn_layer_norm>attn_ln",
          "encoder_attn_layer_norm>cross_attn_ln",
          "self_attn>attn",
          "encoder_attn>cross_attn",
          "q_proj>query",
          "k_proj>key",
          "v_proj>value",
          "out_proj>out",
          "encoder.layer_norm>encoder.ln_post",
          "decoder.layer_norm>decoder.ln",
          "embed_positions.weight>positional_embedding",
          "embed_tokens>token_embedding");

  private final OutputStream out;

  private GgmlFile(OutputStream out) {
    this.out = out;
  }

  /** Returns the file, having written it if need be. It has its name only once it is whole. */
  static Path in(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      Path part = folder.resolve(NAME + "." + ProcessHandle.current().pid());
      try {
        try (var out = new BufferedOutputStream(Files.newOutputStream(part))) {
          new GgmlFile(out).write(folder);
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    }
    return file;
  }

  private void write(Path folder) throws IOException {
    JsonNode config = JsonMapper.shared().readTree(folder.resolve("config.json"));
    integer(MAGIC);
    for (String size : SIZES) {
      integer(config.path(size).asInt());
    }
    integer(1); // Matrices are 16-bit floats.
    JsonNode filters =
        JsonMapper.shared()
            .readTree(folder.resolve("preprocessor_config.json"))
            .path("mel_filters");
    integer(filters.size());
    integer(filters.path(0).size());
    for (JsonNode filter : filters) {
      for (JsonNode value : filter) {
        integer(Float.floatToIntBits((float) value.asDouble()));
      }
    }
    writeVocabulary(
        JsonMapper.shared().readTree(folder.resolve("tokenizer.json")).at("/model/vocab"));
    Path weights = folder.resolve("model.safetensors");
    var tensors = new Safetensors(weights);
    try (FileChannel channel = FileChannel.open(weights)) {
      for (String name : tensors.names()) {
        writeTensor(name, tensors.tensor(name), channel);
      }
    }
  }

  private void writeVocabulary(JsonNode vocabulary) throws IOException {
    // The tokenizer spells unprintable bytes as the characters from 256 up, in order.
    int[] unprintable =
        IntStream.range(0, 256)
            .filter(b -> b <= ' ' || (b > '~' && b <= 0xA0) || b == 0xAD)
            .toArray();
    String[] tokens = new String[FIRST_SPECIAL_TOKEN];
    for (Map.Entry<String, JsonNode> entry : vocabulary.properties()) {
      if (entry.getValue().asInt() < tokens.length) {
        tokens[entry.getValue().asInt()] = entry.getKey();
      }
    }
    integer(tokens.length);
    for (String token : tokens) {
      var bytes = new ByteArrayOutputStream();
      token
          .chars()
          .forEach(letter -> bytes.write(letter < 256 ? letter : unprintable[letter - 256]));
      integer(bytes.size());
      bytes.writeTo(out);
    }
  }

  private void writeTensor(String hubName, Safetensors.Tensor tensor, FileChannel weights)
      throws IOException {
    String name = hubName;
    for (String renaming : RENAMINGS) {
      String[] pair = renaming.split(">", -1);
      name = name.replace(pair[0], pair[1]);
    }
    boolean half = tensor.shape().size() > 1 && !name.endsWith("positional_embedding");
    List<Long> shape =
        name.matches("encoder\\.conv.\\.bias")
            ? List.of(tensor.shape().getFirst(), 1L)
            : tensor.shape();
    integer(shape.size());
    integer(name.length());
    integer(half ? 1 : 0);
    for (long side : shape.reversed()) {
      integer((int) side);
    }
    out.write(name.getBytes(StandardCharsets.US_ASCII));
    FloatBuffer values =
        weights
            .map(FileChannel.MapMode.READ_ONLY, tensor.offsetBytes(), tensor.lengthBytes())
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    ByteBuffer bytes =
        ByteBuffer.allocate(values.remaining() * (half ? 2 : 4)).order(ByteOrder.LITTLE_ENDIAN);
    while (values.hasRemaining()) {
      var _ =
          half ? bytes.putShort(Float.floatToFloat16(values.get())) : bytes.putFloat(values.get());
    }
    out.write(bytes.array());
  }

  private void integer(int value) throws IOException {
    out.write(
        ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array());
  }
}
