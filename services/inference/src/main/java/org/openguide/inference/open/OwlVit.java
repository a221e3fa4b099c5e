package org.openguide.inference.open;

import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.inference.detection.Boxes;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.Provider;

/** OWL-ViT (Minderer et al., 2022), which finds what a text describes. Safe in several threads. */
public final class OwlVit implements AutoCloseable {
  private static final int TOKENS = 16;

  private final Preprocessor preprocessor;
  private final HuggingFaceTokenizer tokenizer;
  private final Network network;

  public OwlVit(Path folder) {
    preprocessor = Preprocessor.in(folder);
    tokenizer = Network.tokenizer(folder.resolve("tokenizer.json"), TOKENS);
    network = Network.load(folder.resolve("onnx/model.onnx"), Provider.best());
  }

  /** Returns each patch's box with the text that suits it best as its label, best first. */
  public List<Detection> detect(ColourImage image, List<String> texts) {
    long[] ids = new long[texts.size() * TOKENS];
    long[] mask = new long[ids.length];
    for (int text = 0; text < texts.size(); text++) {
      long[] tokens = tokens(texts.get(text));
      System.arraycopy(tokens, 0, ids, text * TOKENS, tokens.length);
      Arrays.fill(mask, text * TOKENS, text * TOKENS + tokens.length, 1);
    }
    var rows = new Shape(texts.size(), TOKENS);
    var square = new Shape(1, 3, preprocessor.side(), preprocessor.side());
    return network.run(
        tensors ->
            new NDList(
                Network.named("input_ids", tensors.create(ids, rows)),
                Network.named("attention_mask", tensors.create(mask, rows)),
                Network.named("pixel_values", tensors.create(preprocessor.planes(image), square))),
        outputs ->
            decode(
                Network.output(outputs, "logits"),
                Network.output(outputs, "pred_boxes"),
                texts,
                image));
  }

  long[] tokens(String text) {
    return tokenizer.encode(text).getIds();
  }

  private static List<Detection> decode(
      float[] logits, float[] boxes, List<String> texts, ColourImage image) {
    List<Detection> found = new ArrayList<>();
    for (int patch = 0; patch < boxes.length / 4; patch++) {
      int row = patch * texts.size();
      int best = 0;
      for (int text = 1; text < texts.size(); text++) {
        best = logits[row + text] > logits[row + best] ? text : best;
      }
      found.add(
          new Detection(
              texts.get(best),
              1 / (1 + Math.exp(-logits[row + best])),
              Boxes.decode(boxes, patch, image),
              null));
    }
    found.sort(Comparator.comparingDouble(Detection::score).reversed());
    return found;
  }

  @Override
  public void close() {
    network.close();
    tokenizer.close();
  }
}
