package org.openguide.inference.open;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.image.Pixels;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** How a model wants its pictures, from its preprocessor_config.json. */
record Preprocessor(int side, boolean cropsCentre, List<Double> mean, List<Double> deviation) {
  static final String FILE = "preprocessor_config.json";
  private static final int MAX_SIDE = 2048;

  static Preprocessor in(Path folder) {
    Path file = folder.resolve(FILE);
    try {
      JsonNode json = JsonMapper.shared().readTree(file);
      // Releases of transformers have written the size in each of these ways.
      JsonNode size = json.path("size");
      int side =
          Stream.of(size, size.path(0), size.path("shortest_edge"), size.path("height"))
              .filter(JsonNode::isInt)
              .mapToInt(JsonNode::asInt)
              .findFirst()
              .orElse(0);
      var read =
          new Preprocessor(
              side,
              json.path("do_center_crop").asBoolean(false),
              numbers(json, "image_mean"),
              numbers(json, "image_std"));
      if (side < 1 || side > MAX_SIDE || read.mean.size() != 3 || read.deviation.size() != 3) {
        throw new BadInputException(file + " lacks a usable size, image_mean or image_std");
      }
      return read;
    } catch (JacksonException fault) {
      throw new BadInputException(file + " cannot be read as JSON", fault);
    }
  }

  /** Returns the planes of a square picture: the middle of the image, or all of it stretched. */
  float[] planes(ColourImage image) {
    if (!cropsCentre) {
      return Pixels.planes(Pixels.resized(image, side, side), mean, deviation);
    }
    long shorter = Math.min(image.width(), image.height());
    int width = (int) (side * (long) image.width() / shorter);
    int height = (int) (side * (long) image.height() / shorter);
    ColourImage middle =
        Pixels.cropped(
            Pixels.resized(image, width, height),
            (width - side) / 2,
            (height - side) / 2,
            side,
            side);
    return Pixels.planes(middle, mean, deviation);
  }

  private static List<Double> numbers(JsonNode json, String field) {
    return json.path(field).valueStream().map(JsonNode::asDouble).toList();
  }
}
