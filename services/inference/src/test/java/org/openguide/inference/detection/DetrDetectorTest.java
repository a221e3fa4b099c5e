package org.openguide.inference.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Ranges;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DetrDetectorTest {
  private static final Path DATA = Path.of(System.getProperty("openguide.testData", "absent"));
  private static DetrDetector detector;
  private static DetrDetector inFloats;

  @BeforeAll
  static void load() {
    try {
      detector = DetrDetector.load(ModelStore.standard());
      inFloats = DetrDetector.reference(ModelStore.standard());
    } catch (ModelUnavailableException fault) {
      abort(fault.getMessage());
    }
  }

  @AfterAll
  static void close() {
    if (detector != null) {
      detector.close();
      inFloats.close();
    }
  }

  private static JsonNode reference(int line) throws IOException {
    Path file = DATA.resolve("models/detr-robot-apartment.jsonl");
    assumeTrue(Files.exists(file), "needs the reference detections in " + file);
    return JsonMapper.shared().readTree(Files.readAllLines(file).get(line));
  }

  private static ColourImage photo(JsonNode reference) {
    return ImageFiles.readUpright(
        DATA.resolve("photos/robot-apartment/images").resolve(reference.path("image").asString()));
  }

  private static PixelBox box(JsonNode detection) {
    JsonNode edges = detection.path("box");
    return new PixelBox(
        edges.path(0).asDouble(),
        edges.path(1).asDouble(),
        edges.path(2).asDouble(),
        edges.path(3).asDouble());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40, 84})
  void agreesWithTransformers(int line) throws IOException {
    JsonNode reference = reference(line);
    List<Detection> found = inFloats.detect(photo(reference), 0.5);
    assertThat(found).isNotEmpty().hasSize(reference.path("detections").size());
    assertThat(found).isSortedAccordingTo(Comparator.comparingDouble(each -> -each.score()));
    for (JsonNode expected : reference.path("detections")) {
      assertThat(found)
          .anyMatch(
              each ->
                  each.label().equals(expected.path("label").asString())
                      && Math.abs(each.score() - expected.path("score").asDouble()) < 0.005
                      && each.box().overlap(box(expected)) > 0.95);
    }
  }

  @ParameterizedTest
  @CsvSource({"4000, 3000, 0.7", "320, 240, 0.5"})
  void findsThePlantAtAnySize(int width, int height, double overlap) throws IOException {
    JsonNode reference = reference(0);
    PixelBox plant =
        box(reference.path("detections").path(0)).scaled(width / 640.0, height / 480.0);
    assertThat(detector.detect(Pixels.resized(photo(reference), width, height), 0.5))
        .anyMatch(
            each -> each.label().equals("potted plant") && each.box().overlap(plant) > overlap);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40, 84})
  void theDefaultSetUpKeepsWhatTransformersIsSureOf(int line) throws IOException {
    JsonNode reference = reference(line);
    List<Detection> found = detector.detect(photo(reference), 0.5);
    assertThat(
            reference
                .path("detections")
                .valueStream()
                .filter(each -> each.path("score").asDouble() > 0.97))
        .isNotEmpty()
        .allMatch(
            sure ->
                found.stream()
                    .anyMatch(
                        each ->
                            each.label().equals(sure.path("label").asString())
                                && each.box().overlap(box(sure)) > 0.7));
  }

  @Test
  void theCommittedRangesAreThoseOfThisGraph() {
    Path frame = DATA.resolve("rgbd/lounge/frame-000201.color.jpg");
    assumeTrue(Files.exists(frame), "needs " + frame);
    Map<String, Ranges.Range> committed =
        Ranges.read(DetrDetector.class, DetrDetector.RANGES).byLayer();
    assertThat(DetrCalibration.measure(List.of(frame)))
        .containsOnlyKeys(committed.keySet())
        .allSatisfy(
            (layer, range) ->
                assertThat(range.most() / committed.get(layer).most()).isBetween(0.4, 2.5));
  }

  @Test
  void findsThePlantOnceInEachPartOfAPanorama() throws IOException {
    ColourImage photo = photo(reference(0));
    int[] rgb = new int[3 * photo.rgb().length];
    Arrays.setAll(rgb, i -> photo.rgb()[i / 1920 * 640 + i % 640]);
    List<Detection> found = detector.detect(new ColourImage(1920, 480, rgb), 0.5);
    for (int left = 0; left < 1920; left += 640) {
      PixelBox plant = new PixelBox(left + 266, 188, left + 317, 256);
      assertThat(found)
          .filteredOn(
              each -> each.label().equals("potted plant") && each.box().overlap(plant) > 0.6)
          .hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 3", "33, 65"})
  void boxesStayInsideTinyImages(int width, int height) {
    assertThat(detector.detect(new ColourImage(width, height, new int[width * height]), 0))
        .isNotEmpty()
        .allSatisfy(
            each -> {
              assertThat(detector.labels()).hasSize(80).contains(each.label());
              assertThat(each.box().right()).isBetween(each.box().left(), (double) width);
              assertThat(each.box().bottom()).isBetween(each.box().top(), (double) height);
            });
  }
}
