package org.openguide.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;
import org.openguide.simulator.scene.Furniture;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class FindAndReplayTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(String... arguments) {
    return Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(arguments);
  }

  private JsonNode json() {
    return JsonMapper.shared().readTree(out.toString());
  }

  private static Path data(String name) {
    Path path = Path.of(System.getProperty("openguide.testData", "absent"), name);
    assumeTrue(Files.exists(path), "the outside test data is not beside the checkout");
    return path;
  }

  @Test
  void findAnswersInTheOrderAskedAndDrawsAMap() throws IOException {
    Path map = folder.resolve("map.png");

    int status =
        run(
            "find",
            "find the fridge, my umbrella and the bed",
            "--home",
            "studio",
            "--perception",
            "perfect",
            "--map",
            map.toString(),
            "--json");

    assertThat(status).isEqualTo(ExitStatus.NOT_ALL_FOUND);
    assertThat(json().get("targets"))
        .extracting(target -> target.get("label").asString() + " " + target.get("found"))
        .containsExactly("fridge true", "umbrella false", "bed true");
    assertThat(json().at("/targets/0/position/x").asDouble()).isCloseTo(6.05, within(0.4));
    assertThat(err.toString())
        .contains("Simulated", "Looking for the fridge, your umbrella and the bed.", "o'clock");
    assertThat(ImageIO.read(map.toFile()).getWidth()).isGreaterThan(700);
  }

  @Test
  void findWorksInAnOutsideHouse() {
    assertThat(
            run(
                "find",
                "find a laptop and the fridge",
                "--home",
                data("homes/procthor-90.jsonl.gz") + "#0"))
        .isEqualTo(ExitStatus.DONE);
    assertThat(out.toString()).contains("laptop is at", "fridge is at", "modelled");
  }

  @Test
  void replayPutsTheBackpackOnTheCouchAndBelievesNoneOfTheDetectorsMistakes() {
    int status =
        run(
            "replay",
            data("rgbd/lounge").toString(),
            "where is my backpack, a toilet, a bed and a suitcase?",
            "--json");

    assertThat(status).isEqualTo(ExitStatus.NOT_ALL_FOUND);
    assertThat(json().get("targets"))
        .extracting(target -> target.get("found").asBoolean())
        .containsExactly(true, false, false, false);
    assertThat(json().at("/targets/0/carrier").asString()).isEqualTo("couch");
    assertThat(json().at("/targets/0/position/y").asDouble())
        .as("up in the recording's own frame")
        .isBetween(-1.53 + 0.4, -1.53 + 0.8);
    assertThat(json().at("/targets/1/description").asString()).isEqualTo("I saw no toilet.");
    assertThat(json().get("frames").asInt()).isEqualTo(125);
    List<String> things =
        json()
            .get("objects")
            .valueStream()
            .map(
                thing ->
                    thing.get("label").asString() + " on " + thing.get("carrier").asString("?"))
            .toList();
    assertThat(things)
        .containsOnlyOnce(
            "couch on floor", "backpack on couch", "cup on dining table", "sink on counter")
        .noneMatch(thing -> thing.startsWith("person") || thing.startsWith("refrigerator"));
    assertThat(Collections.frequency(things, "potted plant on floor")).isBetween(3, 5);
    assertThat(Collections.frequency(things, "chair on floor")).isBetween(8, 16);
    assumeTrue(ModelStore.standard().state(Catalogue.SIGLIP) == ModelStore.State.READY);
    assertThat(things)
        .as("neither the dishwasher nor the football table has a name in COCO")
        .noneMatch(thing -> thing.startsWith("oven"))
        .filteredOn("dining table on floor"::equals)
        .hasSize(2);
  }

  @Test
  void findOnPixelsAnswersAtOnceForWhatNoModelKnowsAndFindsTheRest() {
    assumeFalse(Furniture.installed().isEmpty(), "sweethome3d-furniture is not installed");

    int status =
        run(
            "find",
            "find my keys and the fridge",
            "--home",
            "studio",
            "--perception",
            "neural",
            "--data",
            folder.toString(),
            "--json");

    assertThat(status).isEqualTo(ExitStatus.NOT_ALL_FOUND);
    assertThat(json().get("targets"))
        .extracting(target -> target.get("found").asBoolean())
        .containsExactly(false, true);
    assertThat(json().at("/targets/1/position/x").asDouble()).isCloseTo(6.05, within(0.4));
    assertThat(json().get("simulated").asString()).contains("rendered", "Sweet Home 3D");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "find|; empty",
        "find|what a nice day; names nothing to find",
        "find|find a cup|--strategy|magic; no strategy is called",
        "find|find a cup|--home|nowhere.json; nowhere.json",
        "find|find a cup|--map|no/such/folder.png; cannot write the map",
        "replay|no-such-folder|where is my cup; no-such-folder"
      })
  void badInputGetsOneLine(String arguments, String cause) {
    assertThat(run(arguments.split("\\|", -1))).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(err.toString()).contains(cause).hasLineCount(1);
    assertThat(out.toString()).isEmpty();
  }
}
