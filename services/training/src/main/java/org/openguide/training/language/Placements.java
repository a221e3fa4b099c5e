package org.openguide.training.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.nlu.commonsense.ThingTable;
import tools.jackson.databind.JsonNode;

/** What is known of where things are, as rows for the commonsense head. */
final class Placements {
  /** The public votes say where things belong, and a lost thing is seldom there. */
  private static final double VOTES_WEIGHT = 0.3;

  private static final Map<String, String> CARRIERS =
      Map.of(
          "bottom cabinet",
          "cabinet",
          "top cabinet",
          "cabinet",
          "chest",
          "dresser",
          "sofa chair",
          "chair",
          "table",
          "dining table",
          "carpet",
          "floor",
          "kitchen cupboard",
          "cabinet",
          "bathroom cabinet",
          "cabinet",
          "cutlery drawer",
          "counter",
          "shoe cabinet",
          "floor");

  private static final Map<String, RoomType> ROOMS =
      Map.of(
          "kitchen",
          RoomType.KITCHEN,
          "living room",
          RoomType.LIVING_ROOM,
          "bedroom",
          RoomType.BEDROOM,
          "bathroom",
          RoomType.BATHROOM,
          "corridor",
          RoomType.HALL);

  /**
   * One name. A part that its source does not know is empty.
   *
   * @param kind the table's name for it, or its own
   * @param sizes the least and most of its length, then of its height
   */
  record Row(
      String name,
      String kind,
      double weight,
      Map<RoomType, Double> rooms,
      Map<String, Double> carriers,
      List<Double> sizes) {}

  private final ThingTable table;
  private final List<String> carriers;
  private final List<Row> rows = new ArrayList<>();

  Placements(Path folder, ThingTable table) throws IOException {
    this.table = table;
    Collection<ThingProfile> kinds = table.kinds().byName().values();
    carriers =
        kinds.stream()
            .flatMap(kind -> kind.carriers().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    for (ThingProfile kind : kinds) {
      List<Double> sizes =
          List.of(
              kind.length().min(), kind.length().max(), kind.height().min(), kind.height().max());
      double weight = 1 / Math.sqrt(1 + kind.synonyms().size());
      Stream.concat(Stream.of(kind.name()), kind.synonyms().stream())
          .forEach(
              name ->
                  rows.add(
                      new Row(name, kind.name(), weight, kind.roomOdds(), kind.carriers(), sizes)));
    }
    readHousekeep(folder.resolve("housekeep.csv"));
    readTextWorld(folder.resolve("twc.jsonl"));
  }

  List<Row> rows() {
    return rows;
  }

  List<String> carriers() {
    return carriers;
  }

  /** Its votes rank places within a room, and say little about which room. */
  private void readHousekeep(Path file) throws IOException {
    Map<String, Map<String, Double>> votes = new TreeMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] cells = line.split(",", -1);
      if (cells.length > 4 && cells[1].equals("train")) {
        double share = Math.pow(Double.parseDouble(cells[4]) / 10, 2);
        carrier(cells[3])
            .ifPresent(
                place ->
                    votes
                        .computeIfAbsent(cells[0], _ -> new TreeMap<>())
                        .merge(place, share, Math::max));
      }
    }
    votes.forEach((name, places) -> add(name, Map.of(), places));
  }

  private void readTextWorld(Path file) throws IOException {
    Map<String, List<String>> locations = new TreeMap<>();
    Map<String, List<String>> roomsOfFurniture = new TreeMap<>();
    for (JsonNode row : PublicRows.rows(file)) {
      (row.path("kind").asString().equals("object") ? locations : roomsOfFurniture)
          .computeIfAbsent(
              row.path("entity").asString().toLowerCase(Locale.ROOT), _ -> new ArrayList<>())
          .addAll(
              row.path("locations")
                  .valueStream()
                  .map(place -> place.asString().toLowerCase(Locale.ROOT))
                  .toList());
    }
    locations.forEach(
        (name, places) -> {
          Map<RoomType, Double> rooms = new EnumMap<>(RoomType.class);
          Map<String, Double> restsOn = new TreeMap<>();
          for (String place : places) {
            carrier(place).ifPresent(carrier -> restsOn.merge(carrier, 1.0, Double::sum));
            roomsOfFurniture.getOrDefault(place, List.of()).stream()
                .flatMap(room -> Stream.ofNullable(ROOMS.get(room)))
                .forEach(room -> rooms.merge(room, 1.0, Double::sum));
          }
          add(name, rooms, restsOn);
        });
  }

  private void add(String name, Map<RoomType, Double> rooms, Map<String, Double> restsOn) {
    rows.add(
        new Row(
            name,
            table.find(name).map(ThingProfile::name).orElse(name),
            VOTES_WEIGHT,
            rooms,
            restsOn,
            List.of()));
  }

  private Optional<String> carrier(String place) {
    return Optional.ofNullable(CARRIERS.get(place))
        .or(() -> table.find(place).map(ThingProfile::name))
        .filter(carriers::contains);
  }
}
