package org.openguide.benchmark.detect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.image.ImageFiles;

/** A photo with the things that people marked in it. */
public record LabelledPhoto(Path image, List<Detection> things) {
  private static final Map<String, String> COCO_NAMES =
      Map.of(
          "sofa", "couch",
          "tvmonitor", "tv",
          "diningtable", "dining table",
          "pottedplant", "potted plant",
          "aeroplane", "airplane",
          "motorbike", "motorcycle");

  private static final String NUMBER = "[\\s,;]+(-?\\d+(?:\\.\\d+)?)";
  private static final Pattern ROW =
      Pattern.compile("(?i)(\\S.{0,80}?)" + NUMBER.repeat(4) + "(?:[\\s,;]+difficult)?");

  /**
   * Pairs each image with the text file of its name in a folder, whose rows are "class left top
   * right bottom".
   */
  public static List<LabelledPhoto> read(
      List<Path> images, Path labels, Function<Path, List<String>> lines) {
    List<LabelledPhoto> photos = new ArrayList<>();
    for (Path image : images) {
      Path file =
          labels.resolve(String.valueOf(image.getFileName()).replaceFirst("\\.[^.]*$", ".txt"));
      List<Detection> things = new ArrayList<>();
      List<String> rows = lines.apply(file);
      for (int row = 0; row < rows.size(); row++) {
        String text = rows.get(row).replaceAll("[\\h\"]+", " ").strip();
        if (!text.isEmpty()) {
          things.add(thing(text, file + ", line " + (row + 1)));
        }
      }
      photos.add(new LabelledPhoto(image, List.copyOf(things)));
    }
    return photos;
  }

  /** Returns the detector's name for a class of the labels. */
  static String labelOf(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace('_', ' ');
    return COCO_NAMES.getOrDefault(plain, plain);
  }

  List<PixelBox> boxesOf(String label) {
    return things.stream()
        .filter(thing -> thing.label().equals(label))
        .map(Detection::box)
        .toList();
  }

  ColourImage pixels() {
    return ImageFiles.readUpright(image);
  }

  private static Detection thing(String row, String where) {
    Matcher fields = ROW.matcher(row);
    if (fields.matches()) {
      double[] edges =
          IntStream.rangeClosed(2, 5)
              .mapToDouble(i -> Double.parseDouble(fields.group(i)))
              .toArray();
      var box = new PixelBox(edges[0], edges[1], edges[2], edges[3]);
      if (box.width() > 0 && box.height() > 0) {
        return new Detection(labelOf(fields.group(1)), 1, box, null);
      }
    }
    throw new BadInputException(where + " is not \"class left top right bottom\"");
  }
}
