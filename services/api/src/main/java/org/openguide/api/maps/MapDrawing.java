package org.openguide.api.maps;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.List;
import org.openguide.api.home.Room;
import org.openguide.api.home.Zone;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.robot.Body;

/** Draws a live map from above, with y upwards. */
final class MapDrawing {
  private static final int LONGER_SIDE_PIXELS = 1000;
  private static final int LEAST_WIDTH_PIXELS = 420;
  private static final int CAPTION_PIXELS = 30;

  /** By a cell's kind. */
  private static final List<Color> CELLS =
      List.of(new Color(0xDDE1E6), Color.WHITE, new Color(0x8A929C), new Color(0x22262C));

  private static final int HEAT_RGB = 0xF5A623;
  private static final double HEAT_METRES = 0.8;
  private static final Color ZONE = new Color(0x55C62828, true);
  private static final Color ROBOT = new Color(0x1565C0);
  private static final Color GREEN = new Color(0x2E7D32);
  private static final Color FOUND = new Color(0xC2185B);

  private final Floor floor;
  private final int cellPixels;
  private final BufferedImage image;
  private final Graphics2D pen;

  private MapDrawing(Floor floor) {
    this.floor = floor;
    cellPixels = Math.clamp(LONGER_SIDE_PIXELS / Math.max(floor.width(), floor.height()), 1, 8);
    image =
        new BufferedImage(
            Math.max(LEAST_WIDTH_PIXELS, floor.width() * cellPixels),
            floor.height() * cellPixels + CAPTION_PIXELS,
            BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
  }

  static BufferedImage of(LiveMap map, Floor floor) {
    var drawing = new MapDrawing(floor);
    drawing.drawFloor();
    drawing.pen.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    drawing.pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
    map.heat().forEach(drawing::drawHeat);
    drawing.drawRobot(map);
    drawing.drawNames(map);
    drawing.pen.dispose();
    return drawing.image;
  }

  private void drawFloor() {
    pen.setColor(CELLS.get(Floor.UNSEEN));
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    byte[] kinds = Base64.getDecoder().decode(floor.cells());
    for (int cell = 0; cell < kinds.length; cell++) {
      pen.setColor(CELLS.get(kinds[cell]));
      pen.fillRect(
          cell % floor.width() * cellPixels,
          (floor.height() - 1 - cell / floor.width()) * cellPixels,
          cellPixels,
          cellPixels);
    }
  }

  private void drawHeat(LiveMap.Heat heat) {
    for (LiveMap.Spot spot : heat.spots()) {
      int alpha =
          Math.clamp(Math.round(120 * spot.chance() / heat.spots().getFirst().chance()), 0, 255);
      var centre = new Point2(spot.x(), spot.y());
      disc(
          centre,
          HEAT_METRES,
          new RadialGradientPaint(
              pixel(centre),
              (float) (HEAT_METRES * pixelsPerMetre()),
              new float[] {0, 1},
              new Color[] {new Color(alpha << 24 | HEAT_RGB, true), new Color(HEAT_RGB, true)}));
    }
  }

  private void drawRobot(LiveMap map) {
    pen.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.setColor(ROBOT);
    pen.draw(line(map.trail()));
    pen.setColor(GREEN);
    pen.draw(line(map.route()));
    if (map.robot().person() != null) {
      disc(map.robot().person().position(), Body.PERSON_RADIUS_METRES, GREEN);
    }
    Pose2 pose = map.robot().pose();
    if (pose != null) {
      disc(pose.position(), Body.ROBOT_RADIUS_METRES, ROBOT);
      pen.setColor(Color.WHITE);
      pen.draw(line(List.of(pose.position(), pose.advanced(Body.ROBOT_RADIUS_METRES).position())));
    }
  }

  private void drawNames(LiveMap map) {
    for (Zone zone : map.zones()) {
      pen.setColor(ZONE);
      pen.fill(line(zone.corners()));
      write("Keep out: " + zone.name(), zone.corners().getFirst());
    }
    for (Room room : map.rooms()) {
      room.spoken().ifPresent(name -> write(name, room.centre()));
    }
    for (LiveMap.Find find : map.finds()) {
      disc(find.position().onFloor(), 0.12, FOUND);
      write(find.label(), find.position().onFloor());
    }
    pen.setColor(Color.BLACK);
    pen.drawString(
        (map.robot().simulated() ? "Simulated: " : "") + map.robot().home(),
        10,
        image.getHeight() - 10);
  }

  /** On a light patch, which keeps it legible over walls. */
  private void write(String text, Point2 above) {
    int width = pen.getFontMetrics().stringWidth(text);
    int left =
        Math.max(0, Math.min((int) pixel(above).getX() - width / 2, image.getWidth() - width));
    int baseline = Math.max(14, (int) pixel(above).getY() - 20);
    pen.setColor(new Color(0xD0FFFFFF, true));
    pen.fillRect(left, baseline - 14, width, 18);
    pen.setColor(Color.BLACK);
    pen.drawString(text, left, baseline);
  }

  private void disc(Point2 centre, double radiusMetres, Paint paint) {
    double radius = radiusMetres * pixelsPerMetre();
    pen.setPaint(paint);
    pen.fill(
        new Ellipse2D.Double(
            pixel(centre).getX() - radius, pixel(centre).getY() - radius, 2 * radius, 2 * radius));
  }

  private Path2D line(List<Point2> points) {
    var path = new Path2D.Double();
    points.stream()
        .limit(1)
        .map(this::pixel)
        .forEach(first -> path.moveTo(first.getX(), first.getY()));
    points.stream().map(this::pixel).forEach(next -> path.lineTo(next.getX(), next.getY()));
    return path;
  }

  private Point2D pixel(Point2 point) {
    return new Point2D.Double(
        (point.x() - floor.origin().x()) * pixelsPerMetre(),
        floor.height() * cellPixels - (point.y() - floor.origin().y()) * pixelsPerMetre());
  }

  private double pixelsPerMetre() {
    return cellPixels / floor.cellMetres();
  }
}
