package org.openguide.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DetectCommandTest {
  private static final Path PHOTO =
      Path.of(
          System.getProperty("openguide.testData", "absent"),
          "photos/robot-apartment/images/2007_000027.jpg");

  @TempDir Path folder;
  @TempDir Path data;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(
            Stream.concat(Stream.of(arguments), Stream.of("--data", data.toString()))
                .toArray(String[]::new));
  }

  private List<JsonNode> results() {
    return out.toString().lines().map(line -> JsonMapper.shared().readTree(line)).toList();
  }

  private static void needsThePhotoAndTheModel() {
    assumeTrue(Files.exists(PHOTO), "needs " + PHOTO);
    try {
      ModelStore.standard().fetch(Catalogue.DETR);
      ModelStore.standard().fetch(Catalogue.DINO);
    } catch (ModelUnavailableException fault) {
      abort(fault.getMessage());
    }
  }

  @Test
  void aBadImageLosesNoOtherResult() throws IOException {
    needsThePhotoAndTheModel();
    Files.write(folder.resolve("a.jpg"), Arrays.copyOf(Files.readAllBytes(PHOTO), 9000));
    Files.copy(PHOTO, folder.resolve("b.JPG"));
    assertThat(run("detect", "--json", folder.toString())).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(results()).hasSize(2);
    assertThat(results().get(0).path("error").asString()).endsWith("a.jpg is truncated or damaged");
    assertThat(results().get(1).at("/detections/0/label").asString()).isEqualTo("potted plant");
    assertThat(results().get(1).at("/detections/0/box")).hasSize(4);
  }

  @Test
  void forTakesSynonymsAndSaysWhatCannotBeSeen() {
    needsThePhotoAndTheModel();
    assertThat(run("detect", "--json", PHOTO.toString(), "--for", "Houseplant, my keys"))
        .isEqualTo(ExitStatus.NOT_ALL_FOUND);
    assertThat(results().getFirst().findValuesAsString("label")).containsOnly("potted plant");
    assertThat(err.toString()).contains("cannot see \"keys\"");
  }

  @Test
  void aTaughtThingIsFoundByItsNameUntilItIsForgotten() throws IOException {
    needsThePhotoAndTheModel();
    Path crop = folder.resolve("frame.png");
    Files.write(
        crop, ImageFiles.png(Pixels.cropped(ImageFiles.readUpright(PHOTO), 176, 206, 49, 60)));
    assertThat(run("teach", "Mum and Dad", crop.toString(), "--json")).isEqualTo(ExitStatus.DONE);

    assertThat(run("detect", "--json", PHOTO.toString(), "--for", "mum and dad, houseplant"))
        .isEqualTo(ExitStatus.DONE);
    assertThat(results().getLast().findValuesAsString("label"))
        .containsOnly("Mum and Dad", "potted plant");

    assertThat(run("teach", "mum and dad", "--forget")).isEqualTo(ExitStatus.DONE);
    assertThat(run("detect", PHOTO.toString(), "--for", "mum and dad"))
        .isEqualTo(ExitStatus.NOT_ALL_FOUND);
  }

  @Test
  void aPhotoStandsForItsThingAndNothingIsKept() throws IOException {
    needsThePhotoAndTheModel();
    Path crop = folder.resolve("frame.png");
    Files.write(
        crop, ImageFiles.png(Pixels.cropped(ImageFiles.readUpright(PHOTO), 176, 206, 49, 60)));

    assertThat(run("detect", "--json", PHOTO.toString(), "--like", crop.toString()))
        .isEqualTo(ExitStatus.DONE);
    assertThat(results().getFirst().findValuesAsString("label")).containsExactly("thing");
    assertThat(results().getFirst().at("/detections/0/box/0").asDouble()).isBetween(160.0, 195.0);
    assertThat(data).isEmptyDirectory();

    assertThat(run("detect", PHOTO.toString(), "--like", crop.toString(), "--for", "cup, bowl"))
        .isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(err.toString()).contains("--like shows one thing");
  }

  @Test
  void aNameWithoutPhotosGetsOneLine() {
    assertThat(run("teach", "my keys")).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(err.toString()).hasLineCount(1).contains("photos");
  }

  @Test
  void anUnknownModelGetsOneLineWithTheKnownOnes() {
    assertThat(run("models", "get", "other")).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(err.toString()).hasLineCount(1).contains("facebook/detr-resnet-50");
  }
}
