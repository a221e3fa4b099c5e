package org.openguide.inference.open;

import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import java.nio.file.Path;
import java.util.List;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.inference.network.Network;

/** OWL-ViT (Minderer et al., 2022), which finds what a text describes. Safe in several threads. */
public final class OwlVit implements AutoCloseable {
  private final Preprocessor preprocessor;
  private final HuggingFaceTokenizer tokenizer;
  private final OwlNetwork network;

  /** Loads Google's weights or an ONNX export, whichever the folder holds. */
  public OwlVit(Path folder) {
    this(folder, true);
  }

  OwlVit(Path folder, boolean mayUseIntegers) {
    preprocessor = Preprocessor.in(folder);
    if (Edition.OWL_VIT_WEIGHTS.isIn(folder)) {
      tokenizer = Network.tokenizerFrom(ClipTokenizer.json(folder), OwlNetwork.TOKENS);
      network = new PublishedOwl(folder.resolve("model.safetensors"), mayUseIntegers);
    } else {
      tokenizer = Network.tokenizer(folder.resolve("tokenizer.json"), OwlNetwork.TOKENS);
      network = new ExportedOwl(folder.resolve("onnx/model.onnx"));
    }
  }

  /** Returns each patch's box with the text that suits it best as its label, best first. */
  public List<Detection> detect(ColourImage image, List<String> texts) {
    return look(image, texts).bestOf(texts);
  }

  OwlLook look(ColourImage image, List<String> texts) {
    return look(image, texts, preprocessor);
  }

  /** Looks at a picture of one thing, with no more patches than that needs. */
  OwlLook lookAtCrop(ColourImage crop, List<String> texts) {
    int side = network.cropSide(preprocessor.side());
    return look(
        crop, texts, new Preprocessor(side, false, preprocessor.mean(), preprocessor.deviation()));
  }

  private OwlLook look(ColourImage image, List<String> texts, Preprocessor prepared) {
    OwlNetwork.Answer answer =
        network.ask(
            prepared.planes(image), prepared.side(), texts.stream().map(this::tokens).toList());
    return new OwlLook(answer, texts, image);
  }

  long[] tokens(String text) {
    return tokenizer.encode(text).getIds();
  }

  @Override
  public void close() {
    network.close();
    tokenizer.close();
  }
}
