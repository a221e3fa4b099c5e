package org.openguide.training.language;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.text.SentenceEncoder;
import org.openguide.nlu.words.Sentence;

/** The word embeddings of sentences, kept in a file between runs because they take longest. */
final class Embeddings {
  private static final String FORMAT =
      "openguide-embeddings 1 " + Catalogue.MINI_LM.files().getFirst().sha256();
  private static final int WORD_BYTES = SentenceEncoder.DIMENSIONS * Float.BYTES;

  private Embeddings() {}

  /** Returns each sentence's vectors, by its text. */
  static Map<String, float[][]> of(List<Sentence> sentences, SentenceEncoder encoder, Path cache)
      throws IOException {
    Map<String, float[][]> known = new ConcurrentHashMap<>();
    if (Files.exists(cache)) {
      read(cache, known);
    }
    int before = known.size();
    sentences.parallelStream()
        .forEach(one -> known.computeIfAbsent(one.text(), _ -> encoder.embedWords(one.words())));
    if (known.size() > before) {
      write(known, cache);
    }
    return known;
  }

  private static void read(Path cache, Map<String, float[][]> into) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(cache)))) {
      for (int left = in.readUTF().equals(FORMAT) ? in.readInt() : 0; left > 0; left--) {
        String text = in.readUTF();
        float[][] words = new float[in.readInt()][SentenceEncoder.DIMENSIONS];
        for (float[] word : words) {
          ByteBuffer.wrap(in.readNBytes(WORD_BYTES)).asFloatBuffer().get(word);
        }
        into.put(text, words);
      }
    }
  }

  private static void write(Map<String, float[][]> known, Path cache) throws IOException {
    Path part = cache.resolveSibling(cache.getFileName() + ".part");
    try (var out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(part), 1 << 20))) {
      out.writeUTF(FORMAT);
      out.writeInt(known.size());
      ByteBuffer bytes = ByteBuffer.allocate(WORD_BYTES);
      for (Map.Entry<String, float[][]> entry : known.entrySet()) {
        out.writeUTF(entry.getKey());
        out.writeInt(entry.getValue().length);
        for (float[] word : entry.getValue()) {
          bytes.asFloatBuffer().put(word);
          out.write(bytes.array());
        }
      }
    }
    Files.move(part, cache, StandardCopyOption.REPLACE_EXISTING);
  }
}
