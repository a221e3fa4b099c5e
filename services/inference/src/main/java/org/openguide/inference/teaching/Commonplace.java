package org.openguide.inference.teaching;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openguide.inference.network.Vectors;

/**
 * What DINOv2's features of all sorts of things have in common. Much of any thing's feature says
 * only "a small, blurred thing indoors", and would match every other such thing.
 *
 * @param directions the principal axes of many things' features, about the origin
 */
record Commonplace(List<Direction> directions) {
  static final String FILE = "commonplace.txt";

  /** For the patches of a thing that stands in a scene. */
  static final Commonplace OF_PATCHES = read("patches");

  /** For a cut-out as a whole. */
  static final Commonplace OF_WHOLES = read("wholes");

  /** A direction that holds this share of all features is halved. */
  private static final double RIDGE = 0.05;

  /** A unit vector, and the mean square of the features along it. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody writes to it.
  record Direction(double share, float[] axis) {}

  /** Returns the unit vector that best tells this feature from others, by ridge regression. */
  float[] distinct(float[] feature) {
    float[] rest = feature.clone();
    for (Direction each : directions) {
      double common = Vectors.dot(feature, each.axis) * each.share / (each.share + RIDGE);
      for (int i = 0; i < rest.length; i++) {
        rest[i] -= (float) (common * each.axis[i]);
      }
    }
    return Vectors.unit(rest);
  }

  private static Commonplace read(String kind) {
    try (InputStream in = Objects.requireNonNull(Commonplace.class.getResourceAsStream(FILE))) {
      List<Direction> directions = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        String[] fields = line.split(" ", -1);
        if (fields[0].equals(kind)) {
          float[] axis = new float[fields.length - 2];
          for (int i = 0; i < axis.length; i++) {
            axis[i] = Integer.parseInt(fields[i + 2]);
          }
          directions.add(new Direction(Double.parseDouble(fields[1]), Vectors.unit(axis)));
        }
      }
      return new Commonplace(List.copyOf(directions));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
