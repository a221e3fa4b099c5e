package org.openguide.inference.text;

import ai.djl.huggingface.tokenizers.Encoding;
import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.List;
import org.openguide.inference.network.Network;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;

/** Embeds words and sentences with all-MiniLM-L6-v2. Safe to call from several threads. */
public final class SentenceEncoder implements AutoCloseable {
  public static final int DIMENSIONS = 384;
  private static final int MAX_TOKENS = 256;

  private final HuggingFaceTokenizer tokenizer;
  private final Network network;

  private SentenceEncoder(Path folder) {
    tokenizer = Network.tokenizer(folder.resolve("tokenizer.json"), MAX_TOKENS);
    network = Network.load(folder.resolve("onnx/model_quantized.onnx"));
  }

  /**
   * Loads the model, downloading it on first use.
   *
   * @throws org.openguide.inference.store.ModelUnavailableException if it cannot be had
   */
  public static SentenceEncoder load(ModelStore store) {
    return new SentenceEncoder(store.fetch(Catalogue.MINI_LM));
  }

  /** Returns a vector of unit length. Text after the first 256 tokens is ignored. */
  public float[] embed(String text) {
    return unitMean(tokenVectors(tokenizer.encode(text)));
  }

  /** Returns each word's vector in its context: the mean of those of its tokens. */
  public float[][] embedWords(List<String> words) {
    Encoding tokens = tokenizer.encode(words);
    float[] vectors = tokenVectors(tokens);
    long[] wordOfToken = tokens.getWordIds();
    float[][] means = new float[words.size()][DIMENSIONS];
    int[] counts = new int[words.size()];
    for (int token = 0; token < wordOfToken.length; token++) {
      int word = (int) wordOfToken[token];
      if (word >= 0) {
        counts[word]++;
        for (int i = 0; i < DIMENSIONS; i++) {
          means[word][i] += (vectors[token * DIMENSIONS + i] - means[word][i]) / counts[word];
        }
      }
    }
    return means;
  }

  private float[] tokenVectors(Encoding tokens) {
    return network.run(
        tensors ->
            new NDList(
                row(tensors, "input_ids", tokens.getIds()),
                row(tensors, "attention_mask", tokens.getAttentionMask()),
                row(tensors, "token_type_ids", tokens.getTypeIds())),
        outputs -> outputs.getFirst().toFloatArray());
  }

  /**
   * Returns one vector for each text. They run one by one: the network picks its quantisation range
   * from all that it is given, so in a true batch a text's vector would depend on its neighbours.
   */
  public List<float[]> embed(List<String> texts) {
    return texts.stream().map(this::embed).toList();
  }

  /** Returns the cosine between two embeddings: 1 for the same meaning, about 0 for unrelated. */
  public static double similarity(float[] first, float[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += (double) first[i] * second[i];
    }
    return sum;
  }

  private static NDArray row(NDManager tensors, String name, long[] values) {
    return Network.named(name, tensors.create(values, new Shape(1, values.length)));
  }

  private static float[] unitMean(float[] tokenVectors) {
    float[] mean = new float[DIMENSIONS];
    for (int i = 0; i < tokenVectors.length; i++) {
      mean[i % DIMENSIONS] += tokenVectors[i];
    }
    float length = (float) Math.sqrt(similarity(mean, mean));
    for (int i = 0; i < DIMENSIONS; i++) {
      mean[i] /= length;
    }
    return mean;
  }

  @Override
  public void close() {
    network.close();
    tokenizer.close();
  }
}
