package org.openguide.simulator.home;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.RoomType;

/** A named polygon of floor. */
public record Room(String name, RoomType type, List<Point2> corners) {
  public Room {
    corners = List.copyOf(corners);
  }

  public Path2D outline() {
    Path2D outline = new Path2D.Double();
    outline.moveTo(corners.getLast().x(), corners.getLast().y());
    corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
    return outline;
  }

  public List<Segment> edges() {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Segment(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }
}
