package org.openguide.simulator.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.truth.ReachableFloor;

class HomesTest {
  private static final String HOME =
      """
      {"version": 1, "name": "café",
       "rooms": [{"type": "kitchen", "corners": [[0, 0], [4, 3]]}],
       "doors": [{"from": [1, 0], "to": [2, 0], "kind": "closed"}],
       "things": [{"label": "desk", "at": [3, 2], "holds": [{"label": "cup", "colour": "grey"}]}]}
      """;

  @TempDir Path folder;

  private Home open(byte[] bytes) throws IOException {
    return Homes.open(Files.write(folder.resolve("home.json"), bytes).toString(), null);
  }

  private Home open(String text) throws IOException {
    return open(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void heldThingsRestOnTheirCarrier() throws IOException {
    Home home = open(HOME);
    Thing cup = home.thingsCalled("cup").getFirst();

    assertThat(cup.bounds().bottom()).isEqualTo(0.74);
    assertThat(home.thing(cup.carrierId())).map(Thing::label).contains("desk");
    assertThat(home.thingsCalled("door")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileAsPeopleSaveItReadsTheSame(String encoding) throws IOException {
    String typed =
        "// mine\r\n"
            + HOME.replace("\n", "\r\n")
                .replace("\"label\": \"cup", "\"Label\": \" Cup")
                .replace("grey\"", "Gray\",");

    assertThat(open(("\ufeff" + typed).getBytes(Charset.forName(encoding)))).isEqualTo(open(HOME));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1|\"version\": 2|version is not one that this release reads",
        "\"colour\"|\"color\"|things[0].holds[0] has the unknown field \"color\"",
        "[3, 2]|[30, 2]|things[0].at is in no room",
        "[3, 2]|[3, \"2\"]|things[0].at[1] must be a number from -1000 to 1000, without quotes",
        "desk|piano|things[0].size is missing",
        "[2, 0]|[2, 1]|doors[0] must run along a room's edge",
        "[4, 3]|[400, 300]|more than 100 m across",
        "[4, 3]|[4, 0]|enclose no floor",
        "\"name\"|\"start\": {\"at\": [3, 2]}, \"name\"|start is not free",
        "]}]}|]}|is not valid JSON at line"
      })
  void faultsAreNamedInOneLine(String good, String bad, String message) {
    assertThatThrownBy(() -> open(HOME.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Property(seed = "1", tries = 300)
  void aDamagedFileOpensOrIsRefusedCleanly(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder(HOME);
    text.setCharAt(random.nextInt(text.length()), "0-[]{}\", e".charAt(random.nextInt(10)));
    try {
      assertThat(HomeFile.read(Field.parse("damaged", text.toString())).rooms()).hasSize(1);
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageStartingWith("damaged");
    }
  }

  @Test
  void referencesThatLeadNowhereSayWhy() throws IOException {
    String two =
        Files.writeString(folder.resolve("two.jsonl"), (HOME.replace("\n", "") + "\n").repeat(2))
            .toString();

    assertThat(Homes.count(two)).isEqualTo(2);
    assertThat(Homes.open(two + "#1", null).name()).isEqualTo("café");
    assertThatThrownBy(() -> Homes.open(two, null)).hasMessageContaining("holds several homes");
    assertThatThrownBy(() -> Homes.open(two + "#2", null)).hasMessageContaining("its last is 1");
    assertThatThrownBy(() -> Homes.open("castle", null)).hasMessageContaining("studio, office");
    assertThatThrownBy(() -> open("")).hasMessageContaining("is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"studio", "office", "Family House"})
  void builtInHomesStartOnReachableFloor(String name) {
    Home home = Homes.open(name, null);
    ReachableFloor floor = ReachableFloor.ofRobot(home);

    assertThat(floor.contains(floor.grid().cellAt(home.start().position()))).isTrue();
  }
}
