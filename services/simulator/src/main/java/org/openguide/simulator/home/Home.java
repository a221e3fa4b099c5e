package org.openguide.simulator.home;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;

/**
 * The truth about one home. The floor is at height zero.
 *
 * @param walls slabs that reach the ceiling, from the floor or from the top of a doorway
 * @param start where a robot may stand
 */
public record Home(
    String name,
    double ceilingMetres,
    List<Room> rooms,
    List<Box> walls,
    List<Thing> things,
    Pose2 start) {
  public Home {
    rooms = List.copyOf(rooms);
    walls = List.copyOf(walls);
    things = List.copyOf(things);
  }

  public List<Thing> thingsCalled(String label) {
    return things.stream().filter(thing -> thing.label().equals(label)).toList();
  }

  public Optional<Thing> thing(int id) {
    return things.stream().filter(thing -> thing.id() == id).findFirst();
  }

  public Optional<Room> roomAt(Point2 point) {
    return rooms.stream().filter(room -> room.outline().contains(point.x(), point.y())).findFirst();
  }

  /** Returns the rectangle round all rooms. */
  public Rectangle2D extent() {
    return rooms.stream()
        .map(room -> room.outline().getBounds2D())
        .reduce(Rectangle2D::createUnion)
        .orElseThrow();
  }

  /** Returns an id that no thing here has. */
  public int unusedId() {
    return things.stream().mapToInt(Thing::id).max().orElse(-1) + 1;
  }

  /** Returns this home with the thing added, or put in place of the one with the same id. */
  public Home with(Thing thing) {
    List<Thing> changed = new ArrayList<>(without(thing.id()).things);
    changed.add(thing);
    return new Home(name, ceilingMetres, rooms, walls, changed, start);
  }

  /** Returns this home without one thing. What it carried stays where it is. */
  public Home without(int id) {
    List<Thing> kept = things.stream().filter(thing -> thing.id() != id).toList();
    return new Home(name, ceilingMetres, rooms, walls, kept, start);
  }

  public Home startingAt(Pose2 pose) {
    return new Home(name, ceilingMetres, rooms, walls, things, pose);
  }
}
