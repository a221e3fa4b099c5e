package org.openguide.simulator.load;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.robot.Body;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Kind;
import org.openguide.simulator.home.Room;
import org.openguide.simulator.home.Segment;
import org.openguide.simulator.home.Shape;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.truth.Obstacles;

/** Reads our own home format, which docs/simulator.md describes. */
final class HomeFile {
  private static final int VERSION = 1;
  private static final double WALL_THICKNESS_METRES = 0.1;
  private static final double DOOR_HEIGHT_METRES = 2.05;

  private enum DoorKind {
    OPEN,
    CLOSED,
    PASSAGE
  }

  private final List<Thing> things = new ArrayList<>();

  private HomeFile() {}

  static Home read(Field file) {
    return new HomeFile().home(file);
  }

  private Home home(Field file) {
    if (file.get("version").number(1, 1000) != VERSION) {
      throw file.get("version").fault("is not one that this release reads; it reads " + VERSION);
    }
    file.allowOnly("version", "name", "ceiling", "start", "rooms", "doors", "things");
    double ceiling = file.get("ceiling").isPresent() ? file.get("ceiling").number(2, 20) : 2.5;
    List<Room> rooms =
        file.get("rooms").items(1, 500, "a list of 1 to 500 rooms").stream()
            .map(HomeFile::room)
            .toList();
    List<Segment> edges = rooms.stream().flatMap(room -> room.edges().stream()).toList();
    Masonry masonry = new Masonry(WALL_THICKNESS_METRES, ceiling);
    for (Field door : file.get("doors").items()) {
      addDoor(door, edges, masonry, ceiling);
    }
    edges.forEach(masonry::wall);
    for (Field thing : file.get("things").items()) {
      Point2 place = point(thing.get("at"));
      if (rooms.stream().noneMatch(room -> room.outline().contains(place.x(), place.y()))) {
        throw thing.get("at").fault("is in no room");
      }
      addThing(thing, null);
    }
    String name = file.get("name").isPresent() ? file.get("name").text() : file.source();
    Point2 middle =
        rooms.getFirst().corners().stream()
            .reduce((a, b) -> new Point2(a.x() + b.x(), a.y() + b.y()))
            .orElseThrow();
    int corners = rooms.getFirst().corners().size();
    Pose2 firstRoom = new Pose2(middle.x() / corners, middle.y() / corners, 0);
    Home home = new Home(name, ceiling, rooms, masonry.walls(), things, firstRoom);
    HomeChecks.requireModestSize(home, file);
    return file.get("start").isPresent()
        ? started(home, file.get("start"))
        : HomeChecks.withFreeStart(home, file);
  }

  private static Home started(Home home, Field start) {
    start.allowOnly("at", "facing");
    Point2 place = point(start.get("at"));
    if (home.roomAt(place).isEmpty()) {
      throw start.fault("is in no room");
    }
    if (new Obstacles(home, Body.ROBOT_HEIGHT_METRES).touches(place, Body.ROBOT_RADIUS_METRES)) {
      throw start.fault("is not free: the robot would touch a wall or a thing there");
    }
    return home.startingAt(Pose2.at(place, start.get("facing").degreesAsRadians()));
  }

  private static Room room(Field room) {
    room.allowOnly("name", "type", "corners");
    RoomType type = room.get("type").oneOf(RoomType.class);
    List<Point2> corners =
        room.get("corners").items(2, 200, "a list of 2 to 200 points").stream()
            .map(HomeFile::point)
            .distinct()
            .toList();
    if (corners.size() == 2) {
      Point2 a = corners.getFirst();
      Point2 b = corners.getLast();
      corners = List.of(a, new Point2(b.x(), a.y()), b, new Point2(a.x(), b.y()));
    }
    String name = room.get("name").isPresent() ? room.get("name").text() : type.spoken();
    Room made = new Room(name, type, corners);
    if (made.outline().getBounds2D().isEmpty()) {
      throw room.get("corners").fault("enclose no floor");
    }
    return made;
  }

  private void addDoor(Field door, List<Segment> edges, Masonry masonry, double ceiling) {
    door.allowOnly("from", "to", "kind");
    Segment gap = new Segment(point(door.get("from")), point(door.get("to")));
    if (gap.length() < 0.1 || !Masonry.covers(edges, gap)) {
      throw door.fault("must run along a room's edge for at least 0.1 m");
    }
    DoorKind kind =
        door.get("kind").isPresent() ? door.get("kind").oneOf(DoorKind.class) : DoorKind.OPEN;
    masonry.open(gap, kind == DoorKind.PASSAGE ? ceiling : DOOR_HEIGHT_METRES);
    if (kind == DoorKind.CLOSED) {
      things.add(Masonry.closedDoor(things.size(), gap, DOOR_HEIGHT_METRES));
    }
  }

  private void addThing(Field thing, @Nullable Thing carrier) {
    thing.allowOnly("label", "at", "facing", "size", "elevation", "colour", "shape", "holds");
    String label = thing.get("label").words();
    int id = things.size();
    Colour colour =
        thing.get("colour").isPresent()
            ? thing.get("colour").oneOf(Colour.class)
            : Kind.colourOf(label, id);
    Shape shape =
        thing.get("shape").isPresent()
            ? thing.get("shape").oneOf(Shape.class)
            : Kind.shapeOf(label);
    List<Field> held = thing.get("holds").items();
    List<Double> rests =
        held.stream()
            .map(item -> item.get("elevation"))
            .filter(Field::isPresent)
            .map(elevation -> elevation.number(0, 20))
            .toList();
    int carrierId = carrier == null ? Thing.NO_CARRIER : carrier.id();
    Thing made =
        Thing.of(id, label, colour, shape, bounds(thing, label, carrier), rests, carrierId);
    things.add(made);
    held.forEach(item -> addThing(item, made));
  }

  private static Box bounds(Field thing, String label, @Nullable Thing carrier) {
    double yaw = thing.get("facing").degreesAsRadians();
    double bottom = 0;
    Point2 place;
    if (carrier == null) {
      place = point(thing.get("at"));
    } else {
      Box under = carrier.bounds();
      place = thing.get("at").isPresent() ? point(thing.get("at")) : under.centre().onFloor();
      if (under.distanceTo(place.x(), place.y()) > 0.01) {
        throw thing.get("at").fault("is not over the " + carrier.label() + " that holds it");
      }
      bottom = carrier.surfaceMetres();
      if (!thing.get("facing").isPresent()) {
        yaw = Math.atan2(under.sin(), under.cos());
      }
    }
    if (thing.get("elevation").isPresent()) {
      bottom = thing.get("elevation").number(0, 20);
    }
    double[] size = size(thing.get("size"), label);
    return Box.at(Pose2.at(place, yaw), size[0], size[1], bottom, bottom + size[2]);
  }

  private static double[] size(Field size, String label) {
    Kind kind = Kind.of(label).orElse(null);
    if (kind != null && !size.isPresent()) {
      return new double[] {kind.width(), kind.depth(), kind.height()};
    }
    return size.items(3, 3, "[width, depth, height] in metres").stream()
        .mapToDouble(side -> side.number(0.001, 20))
        .toArray();
  }

  private static Point2 point(Field point) {
    List<Field> parts = point.items(2, 2, "[x, y] in metres");
    return new Point2(parts.getFirst().coordinate(), parts.getLast().coordinate());
  }
}
