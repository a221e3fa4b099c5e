package org.openguide.benchmark.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import tools.jackson.databind.json.JsonMapper;

/**
 * A furnished home of ten rooms in two rows, 250 m² in all, with none of the things sought in it.
 */
final class TenRooms {
  static final double WIDTH_METRES = 25;
  static final double DEPTH_METRES = 10;

  private static final double SIDE_METRES = 5;
  private static final int COLUMNS = 5;

  private TenRooms() {}

  static List<Point2> middles() {
    return middles(COLUMNS, 2);
  }

  static List<Point2> middles(int columns, int rows) {
    return IntStream.range(0, rows * columns)
        .mapToObj(
            room ->
                new Point2(
                    (room % columns + 0.5) * SIDE_METRES,
                    (Math.floorDiv(room, columns) + 0.5) * SIDE_METRES))
        .toList();
  }

  static Home home() {
    return home(COLUMNS, 2);
  }

  /** Returns a larger or smaller home of the same rooms. */
  static Home home(int columns, int rows) {
    List<Object> rooms = new ArrayList<>();
    List<Object> doors = new ArrayList<>();
    List<Object> things = new ArrayList<>();
    for (Point2 middle : middles(columns, rows)) {
      rooms.add(
          Map.of(
              "type",
              "living room",
              "corners",
              List.of(near(middle, -2.5, -2.5), near(middle, 2.5, 2.5))));
      if (middle.x() > SIDE_METRES) {
        doors.add(Map.of("from", near(middle, -2.5, -0.5), "to", near(middle, -2.5, 0.5)));
      }
      if (middle.y() > SIDE_METRES) {
        doors.add(Map.of("from", near(middle, -0.5, -2.5), "to", near(middle, 0.5, -2.5)));
      }
      things.add(furniture("dining table", near(middle, -1.6, 1.8), "bowl"));
      things.add(furniture("side table", near(middle, 2, 2), "bottle"));
      things.add(furniture("dresser", near(middle, 1.7, -2.1), "book"));
      things.add(furniture("chair", near(middle, -1.8, -1.8), "remote"));
    }
    try {
      Path file = Files.createTempFile("ten-rooms", ".json");
      try {
        JsonMapper.shared()
            .writeValue(
                file, Map.of("version", 1, "rooms", rooms, "doors", doors, "things", things));
        return Homes.open(file.toString(), null);
      } finally {
        Files.delete(file);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static Object furniture(String label, List<Double> at, String held) {
    return Map.of("label", label, "at", at, "facing", 90, "holds", List.of(Map.of("label", held)));
  }

  private static List<Double> near(Point2 middle, double dx, double dy) {
    return List.of(middle.x() + dx, middle.y() + dy);
  }
}
