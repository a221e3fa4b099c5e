package org.openguide.mapping.rooms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.map.SeenObject;

/** A watershed on the distance to walls: rooms are its basins, and doorways its narrow saddles. */
public final class RoomFinder {
  /**
   * Two readings of one floor. A room has the same index in both.
   *
   * @param asSeen for exploring, when a sliver may be the first sight of a room, and a cup the only
   *     clue to its type
   * @param settled for remembering: without slivers, and typed mainly by what stays put
   */
  public record Split(Rooms asSeen, Rooms settled) {}

  private static final int BLOCK = 5;

  /** Two basins are one room if the way between them is nearly as wide as the smaller. */
  private static final double SAME_ROOM_WIDTH_SHARE = 0.75;

  private static final double SMALLEST_ROOM_RADIUS_METRES = 0.7;

  /** The things in a room are not independent witnesses of its type. */
  private static final double WITNESS_WEIGHT = 0.75;

  /** A mug and an apple that were left by a bed do not make a kitchen. */
  private static final double PORTABLE_WITNESS_WEIGHT = 0.2;

  private static final double PORTABLE_METRES = 0.7;

  /** Smaller basins are gaps behind furniture, or specks of depth beyond a wall. */
  private static final double SLIVER_SQUARE_METRES = 1.5;

  private final Grid grid;
  private final boolean[] open;
  private final double[] wallMetres;
  private final int[] parent;

  private RoomFinder(FloorPlan floor) {
    Grid fine = floor.grid();
    grid =
        new Grid(
            fine.cellMetres() * BLOCK,
            Math.floorDiv(fine.firstColumn(), BLOCK) - 1,
            Math.floorDiv(fine.firstRow(), BLOCK) - 1,
            fine.width() / BLOCK + 4,
            fine.height() / BLOCK + 4);
    open = new boolean[grid.size()];
    wallMetres = new double[grid.size()];
    parent = new int[grid.size()];
    Arrays.fill(wallMetres, 3);
    Arrays.fill(parent, -1);
    for (int row = 0; row < fine.height(); row++) {
      int start =
          (Math.floorDiv(row + fine.firstRow(), BLOCK) - grid.firstRow()) * grid.width()
              - grid.firstColumn();
      for (int column = 0; column < fine.width(); column++) {
        int cell = row * fine.width() + column;
        int block = start + Math.floorDiv(column + fine.firstColumn(), BLOCK);
        open[block] |= floor.has(cell, FloorPlan.EXPLORED);
        if (floor.has(cell, FloorPlan.OVERHEAD)) {
          wallMetres[block] = 0;
        }
      }
    }
  }

  public static Split find(FloorPlan floor, List<SeenObject> objects, Commonsense commonsense) {
    RoomFinder finder = new RoomFinder(floor);
    finder.spreadWallDistance();
    finder.floodFromTheMiddles();
    return finder.split(objects, commonsense);
  }

  private void spreadWallDistance() {
    int width = grid.width();
    double side = grid.cellMetres();
    for (int sign : new int[] {1, -1}) {
      for (int i = width + 1; i < grid.size() - width - 1; i++) {
        int cell = sign > 0 ? i : grid.size() - 1 - i;
        double straight = Math.min(wallMetres[cell - sign], wallMetres[cell - sign * width]);
        double slanted =
            Math.min(wallMetres[cell - sign * width - 1], wallMetres[cell - sign * width + 1]);
        wallMetres[cell] =
            Math.min(wallMetres[cell], Math.min(straight + side, slanted + side * Math.sqrt(2)));
      }
    }
  }

  private void floodFromTheMiddles() {
    long[] widestFirst =
        IntStream.range(0, grid.size())
            .filter(cell -> open[cell])
            .mapToLong(cell -> (long) ((10 - wallMetres[cell]) * 1000) << 32 | cell)
            .sorted()
            .toArray();
    int[] steps = {1, -1, grid.width(), -grid.width()};
    for (long entry : widestFirst) {
      int cell = (int) entry;
      parent[cell] = cell;
      for (int step : steps) {
        if (parent[cell + step] >= 0) {
          join(cell, root(cell + step));
        }
      }
    }
  }

  private void join(int cell, int other) {
    int own = root(cell);
    int smaller = wallMetres[own] <= wallMetres[other] ? own : other;
    boolean sameRoom =
        wallMetres[cell] > 0
            && (wallMetres[cell] >= SAME_ROOM_WIDTH_SHARE * wallMetres[smaller]
                || wallMetres[smaller] < SMALLEST_ROOM_RADIUS_METRES);
    if (own != other && (own == cell || sameRoom)) {
      parent[smaller] = smaller == own ? other : own;
    }
  }

  private int root(int cell) {
    int at = cell;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private Split split(List<SeenObject> objects, Commonsense commonsense) {
    Map<Integer, Integer> sizes = new LinkedHashMap<>();
    for (int cell = 0; cell < open.length; cell++) {
      if (open[cell] && wallMetres[root(cell)] > 0) {
        sizes.merge(root(cell), 1, Integer::sum);
      }
    }
    double least =
        Math.min(
            SLIVER_SQUARE_METRES / (grid.cellMetres() * grid.cellMetres()),
            sizes.values().stream().mapToInt(size -> size).max().orElse(0));
    List<Integer> roots = new ArrayList<>(sizes.keySet());
    roots.removeIf(root -> sizes.getOrDefault(root, 0) < least);
    int proper = roots.size();
    sizes.keySet().stream().filter(root -> sizes.getOrDefault(root, 0) < least).forEach(roots::add);
    int[] indexOfRoot = new int[grid.size()];
    Arrays.fill(indexOfRoot, -1);
    IntStream.range(0, roots.size()).forEach(index -> indexOfRoot[roots.get(index)] = index);
    int[] cells = new int[grid.size()];
    Arrays.setAll(cells, cell -> open[cell] ? indexOfRoot[root(cell)] : -1);
    List<SeenObject> known =
        objects.stream()
            .filter(object -> object.evidenceFor(object.label()).probability() > 0.6)
            .toList();
    return new Split(
        rooms(cells, roots, known, commonsense, WITNESS_WEIGHT),
        rooms(
            withoutSlivers(cells, proper, roots.size()),
            roots.subList(0, proper),
            known,
            commonsense,
            PORTABLE_WITNESS_WEIGHT));
  }

  /** Gives each sliver to the room with which it shares most of its border, if it touches any. */
  private int[] withoutSlivers(int[] cells, int proper, int all) {
    int[][] borders = new int[all][proper];
    int[] hosts = IntStream.range(0, all).map(index -> index < proper ? index : -1).toArray();
    int[] steps = {1, -1, grid.width(), -grid.width()};
    for (int cell = 0; cell < cells.length; cell++) {
      int sliver = cells[cell];
      for (int i = 0; i < steps.length && sliver >= proper; i++) {
        int room = cells[cell + steps[i]];
        if (room >= 0 && room < proper) {
          borders[sliver][room]++;
          if (hosts[sliver] < 0 || borders[sliver][room] > borders[sliver][hosts[sliver]]) {
            hosts[sliver] = room;
          }
        }
      }
    }
    return Arrays.stream(cells).map(index -> index < 0 ? -1 : hosts[index]).toArray();
  }

  private Rooms rooms(
      int[] cells,
      List<Integer> roots,
      List<SeenObject> known,
      Commonsense commonsense,
      double portableWeight) {
    int[] sizes = new int[roots.size()];
    Arrays.stream(cells).filter(index -> index >= 0).forEach(index -> sizes[index]++);
    List<Room> rooms = new ArrayList<>();
    for (int root : roots) {
      int index = rooms.size();
      List<ThingProfile> inside =
          known.stream()
              .filter(
                  object -> {
                    int cell = grid.cellAt(object.position().onFloor());
                    return cell >= 0 && cells[cell] == index;
                  })
              .map(SeenObject::label)
              .distinct()
              .flatMap(label -> Stream.ofNullable(commonsense.find(label)))
              .toList();
      rooms.add(
          new Room(
              grid.centre(root),
              sizes[index] * grid.cellMetres() * grid.cellMetres(),
              typeOdds(inside, portableWeight)));
    }
    return new Rooms(grid, cells, List.copyOf(rooms));
  }

  private static Map<RoomType, Double> typeOdds(List<ThingProfile> inside, double portableWeight) {
    Map<RoomType, Double> odds = new EnumMap<>(RoomType.class);
    for (RoomType type : RoomType.values()) {
      double product = 1;
      for (ThingProfile kind : inside) {
        boolean isPortable = !kind.isCarrier() && kind.length().max() < PORTABLE_METRES;
        product *=
            Math.pow(
                kind.roomOdds().getOrDefault(type, 0.0) + 0.02,
                isPortable ? portableWeight : WITNESS_WEIGHT);
      }
      odds.put(type, product);
    }
    double sum = odds.values().stream().mapToDouble(Double::doubleValue).sum();
    odds.replaceAll((_, product) -> product / sum);
    return Collections.unmodifiableMap(odds);
  }
}
