package org.openguide.simulator.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.RoomType;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Kind;
import org.openguide.simulator.home.Room;
import org.openguide.simulator.home.Segment;
import org.openguide.simulator.home.Thing;

/**
 * Converts one ProcTHOR house. Its (x, y, z) is our (x, z, y), and its turns go clockwise from +z.
 */
final class ProcThorHouse {
  /** Its walls have none, and its furniture stands hard against them. */
  private static final double WALL_THICKNESS_METRES = 0.02;

  /** The generator leaves pillows at the height of the headboard. */
  private static final double FLOATING_METRES = 0.08;

  private final AssetDatabase assets;
  private final List<Thing> things = new ArrayList<>();

  private ProcThorHouse(AssetDatabase assets) {
    this.assets = assets;
  }

  static boolean isOne(Field document) {
    return !document.get("version").isPresent() && document.get("walls").isPresent();
  }

  static Home read(Field house, AssetDatabase assets) {
    return new ProcThorHouse(assets).home(house);
  }

  private Home home(Field house) {
    List<Room> rooms =
        house.get("rooms").items(1, 500, "a list of 1 to 500 rooms").stream()
            .map(ProcThorHouse::room)
            .toList();
    Map<String, Segment> lines = new HashMap<>();
    List<Segment> solid = new ArrayList<>();
    double ceiling = 2;
    for (Field wall : house.get("walls").items()) {
      List<Field> corners = wall.get("polygon").items(4, 4, "four corners");
      Segment line = new Segment(onFloor(corners.get(0)), onFloor(corners.get(1)));
      lines.put(wall.get("id").text(), line);
      if (!wall.get("empty").node().asBoolean(false)) {
        solid.add(line);
      }
      for (Field corner : corners) {
        ceiling = Math.max(ceiling, corner.get("y").coordinate());
      }
    }
    Masonry masonry = new Masonry(WALL_THICKNESS_METRES, ceiling);
    house.get("doors").items().forEach(door -> addDoor(door, lines, masonry));
    solid.forEach(masonry::wall);
    house.get("objects").items().forEach(object -> addObject(object, null));
    Field agent = house.get("metadata").get("agent");
    Pose2 start =
        agent.isPresent() ? pose(agent) : Pose2.at(rooms.getFirst().corners().getFirst(), 0);
    Home home = new Home(house.source(), ceiling, rooms, masonry.walls(), things, start);
    HomeChecks.requireModestSize(home, house);
    return HomeChecks.withFreeStart(home, house);
  }

  private static Room room(Field room) {
    RoomType type =
        switch (room.get("roomType").words().replace(" ", "")) {
          case "kitchen" -> RoomType.KITCHEN;
          case "livingroom" -> RoomType.LIVING_ROOM;
          case "bedroom" -> RoomType.BEDROOM;
          case "bathroom" -> RoomType.BATHROOM;
          case "office" -> RoomType.OFFICE;
          default -> RoomType.HALL;
        };
    List<Field> corners = room.get("floorPolygon").items(3, 200, "a list of 3 to 200 corners");
    return new Room(type.spoken(), type, corners.stream().map(ProcThorHouse::onFloor).toList());
  }

  /** The gap is cut from every wall on its line, and so from both sides. */
  private void addDoor(Field door, Map<String, Segment> lines, Masonry masonry) {
    Segment wall = lines.get(door.get("wall0").text());
    if (wall == null || wall.length() == 0) {
      throw door.get("wall0").fault("names no wall");
    }
    List<Field> hole = door.get("holePolygon").items(2, 2, "two corners");
    Segment gap =
        new Segment(
            wall.at(hole.get(0).get("x").coordinate()), wall.at(hole.get(1).get("x").coordinate()));
    if (gap.length() == 0) {
      throw door.get("holePolygon").fault("has no width");
    }
    double height = hole.get(1).get("y").number(0.1, 100);
    masonry.open(gap, height);
    // A bare frame has no openness.
    if (door.get("openness").isPresent() && door.get("openness").number(0, 1) == 0) {
      things.add(Masonry.closedDoor(things.size(), gap, height));
    }
  }

  private void addObject(Field object, @Nullable Thing carrier) {
    AssetDatabase.Asset asset = assets.find(object.get("assetId"));
    double bottom = bottom(object);
    if (carrier != null
        && carrier.label().equals("bed")
        && bottom > carrier.surfaceMetres() + FLOATING_METRES) {
      bottom = carrier.surfaceMetres();
    }
    Box bounds =
        Box.at(pose(object), asset.width(), asset.depth(), bottom, bottom + asset.height());
    List<Field> children = object.get("children").items();
    int id = things.size();
    Thing thing =
        Thing.of(
            id,
            asset.label(),
            Kind.colourOf(asset.label(), 31L * object.get("assetId").text().hashCode() + id),
            asset.shape(),
            bounds,
            children.stream().map(this::bottom).toList(),
            carrier == null ? Thing.NO_CARRIER : carrier.id());
    things.add(thing);
    children.forEach(child -> addObject(child, thing));
  }

  private double bottom(Field object) {
    double centre = object.get("position").get("y").coordinate();
    return Math.max(0, centre - assets.find(object.get("assetId")).height() / 2);
  }

  private static Pose2 pose(Field placed) {
    double turn = placed.get("rotation").get("y").degreesAsRadians();
    return Pose2.at(onFloor(placed.get("position")), Math.PI / 2 - turn);
  }

  private static Point2 onFloor(Field point) {
    return new Point2(point.get("x").coordinate(), point.get("z").coordinate());
  }
}
