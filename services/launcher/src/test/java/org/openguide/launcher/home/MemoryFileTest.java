package org.openguide.launcher.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.memory.PlaceName;
import org.openguide.contracts.memory.Query;
import org.openguide.contracts.memory.Recollection;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.store.RosMap;
import org.openguide.mapping.store.SavedHome;
import org.openguide.mapping.survey.Atlas;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

class MemoryFileTest {
  private static final JsonMapper JSON = JsonMapper.shared();

  private static byte[] versionOne() throws IOException {
    try (InputStream in = MemoryFileTest.class.getResourceAsStream("version-1.json")) {
      return in.readAllBytes();
    }
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> MemoryFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void aHomeComesBackAsItWasSaved() {
    SavedHome read = MemoryFile.read(Surveys.FILE);

    assertThat(read.map().floor().cells()).isEqualTo(Surveys.SAVED.map().floor().cells());
    assertThat(read.map().solids().columns()).isEqualTo(Surveys.SAVED.map().solids().columns());
    assertThat(read.graph().things())
        .extracting(
            thing -> List.of(thing.id(), thing.label(), thing.lastSeen(), thing.isBelieved()))
        .isEqualTo(
            Surveys.SAVED.graph().things().stream()
                .map(
                    thing ->
                        List.of(thing.id(), thing.label(), thing.lastSeen(), thing.isBelieved()))
                .toList());
    assertThat(read.map().objects().getLast())
        .usingRecursiveComparison()
        .withComparatorForType(new DoubleComparator(1e-4), Double.class)
        .isEqualTo(Surveys.SAVED.map().objects().getLast());
    assertThat(read.facets()).hasSameSizeAs(Surveys.SAVED.facets());
    assertThat(read.surfaces()).hasSameSizeAs(Surveys.SAVED.surfaces());
  }

  @Test
  void savingAgainAndAgainNeitherGrowsNorWearsTheMap() {
    SavedHome home = MemoryFile.read(Surveys.FILE);
    for (int restart = 0; restart < 4; restart++) {
      home = new Atlas(Surveys.COMMONSENSE, home, Surveys.CLOCK).save("studio").orElseThrow();
    }

    assertThat(home.map().floor().grid()).isEqualTo(Surveys.SAVED.map().floor().grid());
    assertThat(home.graph().believed()).hasSameSizeAs(Surveys.SAVED.graph().believed());
    assertThat(MemoryFile.write(home).length).isCloseTo(Surveys.FILE.length, withinPercentage(3));
  }

  /** The file stands for those that people have stored, so it is never edited. */
  @Test
  void theFirstVersionStillOpens() throws IOException {
    var atlas = new Atlas(Surveys.COMMONSENSE, MemoryFile.read(versionOne()), Surveys.CLOCK);

    Recollection mug =
        atlas
            .map()
            .ask(new Query.Described(Target.any(Surveys.LANGUAGE.profileOf("mug"))))
            .getFirst();

    assertThat(mug.thing().lastSeen()).isEqualTo(Surveys.THEN);
    assertThat(mug.thing().colour()).isEqualTo("blue");
    assertThat(atlas.map().graph().names())
        .extracting(PlaceName::name)
        .containsExactly("reading corner");
    assertThat(atlas.save("again").orElseThrow().map().objects()).hasSize(1);
  }

  @Property(tries = 25, seed = "7")
  void aFileThatIsCutShortOrHasABitFlippedIsRefused(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double share) {
    int at = (int) (share * Surveys.FILE.length);
    byte[] flipped = Surveys.FILE.clone();
    flipped[at] ^= 4;

    assertRefused(Arrays.copyOf(Surveys.FILE, at), "cut short");
    assertRefused(flipped, "damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                  | version | 2             | needs a newer OpenGuide
          ''                  | format  | "other"       | not a home file
          ''                  | graph   | null          | "graph" is missing
          ''                  | nextObjectId | 0        | ids clash
          ''                  | places  | [null]        | "places" is missing
          ''                  | places  | [[1e9, 0, 0]] | impossible
          ''                  | facets  | [[[0, 0], "NaN", 0.1]] | impossible
          /cells/grid         | width   | 2000000000    | 165 m
          /cells              | seen    | [2000000000, 1] | off its grid
          /cells              | slices  | []            | cells are missing
          /objects/0          | views   | []            | impossible
          /graph/things/0     | role    | "KING"        | at "graph.things.role"
          /graph/things/0     | kinds   | null          | damaged
          /graph/things/0     | lastSeen | "+999999-01-01T00:00:00Z" | impossible
          """)
  void aHostileFileIsRefusedInOneLine(String parent, String name, String value, String cause)
      throws IOException {
    JsonNode file = JSON.readTree(versionOne());
    ((ObjectNode) file.at(parent)).set(name, JSON.readTree(value));

    assertRefused(JSON.writeValueAsBytes(file), cause);
  }

  @Test
  void otherFilesAndBombsAreRefused() throws IOException {
    var bomb = new ByteArrayOutputStream();
    try (var packer = new GZIPOutputStream(bomb)) {
      packer.write(new byte[65 << 20]);
    }

    assertRefused(bomb.toByteArray(), "64 MB unpacked");
    for (String text : List.of("", "null", "[".repeat(10_000), "P5 1 1 255")) {
      assertRefused(text.getBytes(StandardCharsets.UTF_8), "not a home file");
    }
  }

  @Test
  void theRosMapHasWallsAndFloorWhereTheHomeHas() {
    FloorPlan floor = Surveys.SAVED.map().floor();
    Grid grid = floor.grid();
    JsonNode yaml = YAMLMapper.shared().readTree(RosMap.description(grid, "a: #b.pgm", true));
    byte[] picture = RosMap.picture(floor);
    ToDoubleFunction<Point2> occupancy =
        at -> {
          double size = yaml.get("resolution").asDouble();
          int column = (int) ((at.x() - yaml.at("/origin/0").asDouble()) / size);
          int fromBottom = (int) ((at.y() - yaml.at("/origin/1").asDouble()) / size);
          return 1
              - (picture[picture.length - (fromBottom + 1) * grid.width() + column] & 255) / 255.0;
        };

    assertThat(yaml.get("image").asString()).isEqualTo("a: #b.pgm");
    assertThat(new String(picture, StandardCharsets.ISO_8859_1))
        .startsWith("P5\n" + grid.width() + " " + grid.height());
    assertThat(occupancy.applyAsDouble(new Point2(3.2, 2.2)))
        .isLessThan(yaml.get("free_thresh").asDouble());
    assertThat(occupancy.applyAsDouble(new Point2(1.2, 4.2)))
        .isGreaterThan(yaml.get("occupied_thresh").asDouble());
    assertThat(occupancy.applyAsDouble(new Point2(6.1, 0.3)))
        .isBetween(yaml.get("free_thresh").asDouble(), 0.2);
  }
}
