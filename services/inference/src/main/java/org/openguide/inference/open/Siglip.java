package org.openguide.inference.open;

import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.FloatArithmetic;
import org.openguide.inference.network.Int8Arithmetic;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.OnnxGraph;
import org.openguide.inference.network.Provider;
import org.openguide.inference.network.Ranges;
import org.openguide.inference.network.Vectors;

/** SigLIP (Zhai et al., 2023), which compares pictures with texts. Safe in several threads. */
public final class Siglip implements AutoCloseable {
  /** The model's own: cosines times this are logits. */
  static final double LOGIT_SCALE = 117.33;

  /** It was trained at 224, but judges the small, blurred crops of real photos better at this. */
  private static final int SIDE = 192;

  private static final List<Double> HALVES = List.of(0.5, 0.5, 0.5);
  private static final int PADDING = 1;
  private static final int TEXTS_KEPT = 4096;

  private record Reader(HuggingFaceTokenizer tokenizer, Network network) {}

  private final Map<String, float[]> textVectors = new ConcurrentHashMap<>();
  private final Path folder;
  private final Network pictureNetwork;

  /** Half the model, which only a name outside {@link KnownKinds} needs. */
  private @Nullable Reader reader;

  public Siglip(Path folder) {
    this(folder, true);
  }

  Siglip(Path folder, boolean mayUseIntegers) {
    this.folder = folder;
    Provider provider = Provider.best();
    var graph = new OnnxGraph(weights());
    SiglipGraph.writePicture(
        graph,
        mayUseIntegers && Int8Arithmetic.suitsTransformers(weights(), provider)
            ? new Int8Arithmetic(graph, new Ranges(Map.of()), Int8Arithmetic.FULL_BITS)
            : new FloatArithmetic(graph));
    pictureNetwork = graph.load("siglip-picture", provider);
  }

  /** Returns a picture's unit vector. */
  float[] see(ColourImage image) {
    float[] planes = Pixels.planes(Pixels.resized(image, SIDE, SIDE), HALVES, HALVES);
    return pictureNetwork.run(
        tensors ->
            new NDList(
                Network.named("pixels", tensors.create(planes, new Shape(1, 3, SIDE, SIDE)))),
        Siglip::vectorIn);
  }

  /** Returns a text's unit vector. */
  float[] read(String text) {
    if (textVectors.size() > TEXTS_KEPT) {
      textVectors.clear();
    }
    return textVectors.computeIfAbsent(text, this::readAfresh);
  }

  private float[] readAfresh(String text) {
    Reader loaded = reader();
    long[] tokens = loaded.tokenizer.encode(text).getIds();
    float[] ids = new float[SiglipGraph.TOKENS];
    Arrays.fill(ids, PADDING);
    for (int i = 0; i < tokens.length; i++) {
      ids[i] = tokens[i];
    }
    return loaded.network.run(
        tensors -> new NDList(Network.named("ids", tensors.create(ids, new Shape(1, ids.length)))),
        Siglip::vectorIn);
  }

  private synchronized Reader reader() {
    if (reader == null) {
      var graph = new OnnxGraph(weights());
      SiglipGraph.writeText(graph);
      reader =
          new Reader(
              Network.tokenizer(folder.resolve("tokenizer.json"), SiglipGraph.TOKENS),
              graph.load("siglip-text", Provider.CPU));
    }
    return reader;
  }

  private Path weights() {
    return folder.resolve("model.safetensors");
  }

  private static float[] vectorIn(NDList outputs) {
    return Vectors.unit(Network.output(outputs, "vector"));
  }

  @Override
  public synchronized void close() {
    pictureNetwork.close();
    if (reader != null) {
      reader.network.close();
      reader.tokenizer.close();
    }
  }
}
