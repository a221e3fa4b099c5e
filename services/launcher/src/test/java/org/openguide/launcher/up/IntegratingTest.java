package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.geometry.Point3;
import org.openguide.launcher.Main;
import tools.jackson.databind.JsonNode;

/** The API over the real services and the virtual robot. */
@Timeout(300)
class IntegratingTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String HOME = "homes/studio/";

  @TempDir Path folder;

  @Test
  void theDocsPageRunsAndACaregiverCanThenSeeAndCorrectWhatItFound() throws Exception {
    assumeTrue(
        Stream.of("bash", "curl", "jq").allMatch(tool -> Program.onPath(tool).isPresent()),
        "The page needs bash, curl and jq");
    try (Program up = Program.up(folder, "studio")) {
      ApiClient admin = up.api();

      assertThat(runPage(admin.base()))
          .contains(
              "I stopped, as you asked.",
              "Looking for the fridge.",
              "{\"state\":\"found\"",
              "refrigerator: ");
      assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getWidth()).isGreaterThan(400);
      assertThat(admin.get(HOME + "tokens").at("/tokens")).isEmpty();

      JsonNode track =
          admin.get("searches/" + admin.get("searches").at("/searches/0/id").asString() + "/track");
      assertThat(track.at("/points").size()).isGreaterThan(5);
      assertThat(track.at("/floor/cells").asString()).isNotEmpty();
      watchCamera(admin);
      nameAndCorrect(admin);
      exportEraseAndImport(admin);
    }
  }

  private String runPage(URI server) throws IOException, InterruptedException {
    String page =
        Files.readString(Path.of(System.getProperty("openguide.checkout"), "docs/integrating.md"));
    String script =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(page)
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Path launcher =
        Files.writeString(
            folder.resolve("openguide"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 "
                + Main.class.getName()
                + " \"$@\" --data 'my data'\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    var shell =
        new ProcessBuilder("bash", "-euc", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .putAll(
            Map.of(
                "SERVER", server.toString().replaceFirst("/$", ""),
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "CLASSPATH", System.getProperty("java.class.path"),
                "no_proxy", "*"));
    Path output = folder.resolve("page.txt");
    Process run = shell.redirectOutput(output.toFile()).start();
    try {
      assertThat(run.waitFor()).as(Files.readString(output)).isZero();
      return Files.readString(output);
    } finally {
      run.destroy();
    }
  }

  private static void watchCamera(ApiClient admin) throws IOException {
    String code = admin.post(HOME + "pairings", Map.of()).at("/code").asString();
    ApiClient phone =
        admin.with(admin.post("pairings/claim", Map.of("code", code)).at("/token").asString());
    phone.call("PUT", HOME + "camera", Map.of());

    assertThat(
            ImageIO.read(new ByteArrayInputStream(admin.download("robots/robot/camera")))
                .getWidth())
        .isPositive();
  }

  private static void nameAndCorrect(ApiClient admin) {
    JsonNode room = admin.get(HOME + "rooms").at("/rooms/0");
    assertThat(
            admin
                .call(
                    "PATCH",
                    HOME + "rooms/" + room.at("/id"),
                    Map.of("name", "=1+1", "centre", room.at("/centre")))
                .at("/name")
                .asString())
        .isEqualTo("=1+1");
    assertThat(admin.get("robots/robot/map").at("/rooms").findValuesAsString("name"))
        .contains("=1+1");

    JsonNode fridge =
        admin
            .get(HOME + "things")
            .at("/things")
            .valueStream()
            .filter(thing -> thing.at("/label").asString().equals("refrigerator"))
            .findFirst()
            .orElseThrow();
    assertThat(fridge.at("/sightings").asInt()).isPositive();
    JsonNode named =
        admin.call("PATCH", HOME + "things/" + fridge.at("/id"), Map.of("name", MARKUP));
    assertThat(named.at("/name").asString()).isEqualTo(MARKUP);
    JsonNode other =
        admin
            .get(HOME + "things")
            .at("/things")
            .valueStream()
            .filter(thing -> !thing.at("/id").equals(fridge.at("/id")))
            .findFirst()
            .orElseThrow();
    JsonNode moved =
        admin.call(
            "PATCH",
            HOME + "things/" + other.at("/id"),
            Map.of("label", "Book", "position", new Point3(1.5, 1.5, 0.5)));
    assertThat(moved.at("/label").asString()).isEqualTo("book");
    assertThat(moved.at("/position/x").asDouble()).isCloseTo(1.5, within(0.01));
    admin.call("DELETE", HOME + "things/" + moved.at("/id"), Map.of());
    assertThat(admin.get(HOME + "things").findValues("id")).doesNotContain(moved.at("/id"));
  }

  private static void exportEraseAndImport(ApiClient admin) {
    byte[] memory = admin.download(HOME + "memory");
    assertThat(admin.download(HOME + "export").length).isGreaterThan(memory.length / 2);

    admin.post(HOME + "erase", Map.of("confirm", "studio"));
    assertThat(admin.get(HOME + "things").findValuesAsString("name")).doesNotContain(MARKUP);
    assertThat(admin.get("searches").at("/searches")).isEmpty();

    admin.send("PUT", HOME + "memory", "application/gzip", memory);
    assertThat(admin.get(HOME + "things").findValuesAsString("name")).contains(MARKUP);
  }
}
