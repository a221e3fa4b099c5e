package org.openguide.inference.open;

import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.Provider;
import org.openguide.inference.network.Vectors;

/** CLIP (Radford et al., 2021), which compares pictures with texts. Safe in several threads. */
public final class Clip implements AutoCloseable {
  private static final int MAX_TOKENS = 77;
  private static final int TEXTS_KEPT = 4096;

  private final Map<String, float[]> textVectors = new ConcurrentHashMap<>();
  private final Preprocessor preprocessor;
  private final HuggingFaceTokenizer tokenizer;
  private final Network textNetwork;
  private final Network visionNetwork;

  public Clip(Path folder) {
    preprocessor = Preprocessor.in(folder);
    tokenizer = Network.tokenizer(folder.resolve("tokenizer.json"), MAX_TOKENS);
    textNetwork = Network.load(folder.resolve("onnx/text_model.onnx"));
    visionNetwork = Network.load(folder.resolve("onnx/vision_model.onnx"), Provider.best());
  }

  /** Returns the cosine between a picture and each text. */
  public double[] compare(ColourImage image, List<String> texts) {
    var square = new Shape(1, 3, preprocessor.side(), preprocessor.side());
    float[] picture =
        visionNetwork.run(
            tensors ->
                new NDList(
                    Network.named(
                        "pixel_values", tensors.create(preprocessor.planes(image), square))),
            outputs -> Vectors.unit(Network.output(outputs, "image_embeds")));
    if (textVectors.size() > TEXTS_KEPT) {
      textVectors.clear();
    }
    return texts.stream()
        .mapToDouble(text -> Vectors.dot(picture, textVectors.computeIfAbsent(text, this::embed)))
        .toArray();
  }

  private float[] embed(String text) {
    long[] ids = tokenizer.encode(text).getIds();
    var row = new Shape(1, ids.length);
    return textNetwork.run(
        tensors -> {
          var inputs = new NDList(Network.named("input_ids", tensors.create(ids, row)));
          // Some exports ask for a mask, though one text alone has nothing to hide.
          if (textNetwork.takes("attention_mask")) {
            inputs.add(
                Network.named(
                    "attention_mask",
                    tensors.create(Arrays.stream(ids).map(_ -> 1).toArray(), row)));
          }
          return inputs;
        },
        outputs -> Vectors.unit(Network.output(outputs, "text_embeds")));
  }

  @Override
  public void close() {
    textNetwork.close();
    visionNetwork.close();
    tokenizer.close();
  }
}
