package org.openguide.inference.teaching;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.store.ModelStore;

/**
 * Measures what things' features have in common, on boxes drawn at random from all that DETR gives
 * in every third frame of a recording. Run it with the recording's folder to print commonplace.txt
 * afresh.
 */
public final class CommonplaceCalibration {
  private static final int FRAMES_APART = 3;
  private static final int BOXES_OF_A_FRAME = 8;
  private static final int LEAST_PIXELS = 22 * 22;
  private static final int DIRECTIONS = 24;

  private CommonplaceCalibration() {}

  public static void main(String[] arguments) throws IOException {
    List<ColourImage> things = things(Path.of(arguments[0]));
    System.out.printf(
        "# Format 1: kind, share, axis in thousandths. Made by CommonplaceCalibration from %d boxes.%n",
        things.size());
    try (Dino dino = Dino.load(ModelStore.standard())) {
      print(
          "patches",
          IntStream.range(0, things.size())
              .mapToObj(i -> Staging.ALL.get(i % Staging.ALL.size()).feature(things.get(i), dino)));
      print("wholes", things.stream().map(thing -> new Crop(thing, dino).whole()));
    }
  }

  private static List<ColourImage> things(Path recording) throws IOException {
    List<Path> frames;
    try (Stream<Path> files = Files.list(recording)) {
      frames = files.filter(file -> file.toString().endsWith(".color.jpg")).sorted().toList();
    }
    var random = new Random(1);
    List<ColourImage> things = new ArrayList<>();
    try (DetrDetector detr = DetrDetector.reference(ModelStore.standard())) {
      for (int i = 0; i < frames.size(); i += FRAMES_APART) {
        ColourImage frame = ImageFiles.readUpright(frames.get(i));
        List<Detection> boxes = new ArrayList<>();
        for (Detection each : detr.detect(frame, 0)) {
          double area = each.box().area();
          if (area > LEAST_PIXELS
              && area < frame.rgb().length / 4.0
              && boxes.stream().allMatch(other -> other.box().overlap(each.box()) < 0.55)) {
            boxes.add(each);
          }
        }
        Collections.shuffle(boxes, random);
        boxes.stream()
            .limit(BOXES_OF_A_FRAME)
            .forEach(each -> things.add(Pixels.cropped(frame, each.box())));
      }
    }
    return things;
  }

  private static void print(String kind, Stream<float[]> features) {
    double[][] rows =
        features
            .map(row -> IntStream.range(0, row.length).mapToDouble(i -> row[i]).toArray())
            .toArray(double[][]::new);
    var axes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
    for (int i = 0; i < DIRECTIONS; i++) {
      System.out.printf(
          Locale.ROOT,
          "%s %.4f %s%n",
          kind,
          Math.pow(axes.getSingularValues()[i], 2) / rows.length,
          Arrays.stream(axes.getV().getColumn(i))
              .mapToObj(value -> String.valueOf(Math.round(1000 * value)))
              .collect(Collectors.joining(" ")));
    }
  }
}
