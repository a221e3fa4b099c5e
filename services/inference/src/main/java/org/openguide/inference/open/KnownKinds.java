package org.openguide.inference.open;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openguide.inference.network.Vectors;

/** SigLIP's vectors for the names of common kinds of thing, which take a minute to work out. */
final class KnownKinds {
  static final String FILE = "known-kinds.txt";

  /** For each kind, the vectors of its name and of a few synonyms. Nobody writes to them. */
  static final Map<String, List<float[]>> VECTORS = read();

  private KnownKinds() {}

  private static Map<String, List<float[]>> read() {
    try (InputStream in = Objects.requireNonNull(KnownKinds.class.getResourceAsStream(FILE))) {
      Map<String, List<float[]>> kinds = new LinkedHashMap<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (!line.startsWith("#")) {
          String[] fields = line.split("\\|", -1);
          kinds.computeIfAbsent(fields[0], _ -> new ArrayList<>()).add(decode(fields[2]));
        }
      }
      return Collections.unmodifiableMap(kinds);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static float[] decode(String base64) {
    byte[] levels = Base64.getDecoder().decode(base64);
    float[] vector = new float[levels.length];
    for (int i = 0; i < levels.length; i++) {
      vector[i] = levels[i] * Math.abs(levels[i]);
    }
    return Vectors.unit(vector);
  }
}
