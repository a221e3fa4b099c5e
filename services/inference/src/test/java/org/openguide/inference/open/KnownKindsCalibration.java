package org.openguide.inference.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;

/** Writes known-kinds.txt afresh. Its arguments are the commonsense things.txt and that file. */
final class KnownKindsCalibration {
  private static final int MOST_NAMES = 4;

  private KnownKindsCalibration() {}

  public static void main(String[] files) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("# Format 1. From KnownKindsCalibration: kind|name|SigLIP's vector for the name.");
    lines.add("# A vector is in Base64, each byte the signed square root of a component, scaled.");
    try (var siglip = new Siglip(ModelStore.standard().fetch(Catalogue.SIGLIP))) {
      for (String line : Files.readAllLines(Path.of(files[0]))) {
        if (line.contains("|") && !line.startsWith("#")) {
          String[] fields = line.replace("*", "").split("\\|", -1);
          Stream.of((fields[0] + "," + fields[1]).split(",", -1))
              .map(String::strip)
              .filter(name -> !name.isEmpty())
              .limit(MOST_NAMES)
              .map(name -> name + "|" + encode(siglip.read(Prompts.photoOf(name))))
              .forEach(entry -> lines.add(fields[0].strip() + "|" + entry));
        }
      }
    }
    Files.write(Path.of(files[1]), lines);
  }

  /** A few components are far larger than the rest, which square roots keep from being lost. */
  private static String encode(float[] vector) {
    double largest = 0;
    for (float each : vector) {
      largest = Math.max(largest, Math.abs(each));
    }
    byte[] levels = new byte[vector.length];
    for (int i = 0; i < levels.length; i++) {
      double root = Math.sqrt(Math.abs(vector[i]) / largest);
      levels[i] = (byte) Math.round(Math.signum(vector[i]) * root * Byte.MAX_VALUE);
    }
    return Base64.getEncoder().encodeToString(levels);
  }
}
