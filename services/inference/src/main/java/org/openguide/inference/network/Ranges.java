package org.openguide.inference.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The values that each layer of a network gave on sample pictures. */
public record Ranges(Map<String, Range> byLayer) {
  /** The least and the most of one layer. */
  public record Range(double least, double most) {}

  /** Reads a resource whose lines are "layer least most", or comments that start with #. */
  public static Ranges read(Class<?> owner, String resource) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
      return new Ranges(
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split(" ", -1))
              .collect(
                  Collectors.toMap(
                      fields -> fields[0],
                      fields ->
                          new Range(
                              Double.parseDouble(fields[1]), Double.parseDouble(fields[2])))));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  Range of(String layer) {
    return Objects.requireNonNull(byLayer.get(layer), layer);
  }
}
