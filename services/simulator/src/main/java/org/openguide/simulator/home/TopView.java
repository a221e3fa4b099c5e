package org.openguide.simulator.home;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import org.openguide.contracts.geometry.Point2;

/** A picture of a home from above, with +x to the right and +y up, on which more can be drawn. */
public final class TopView {
  private static final int MARGIN_PIXELS = 30;
  private static final Color INK = new Color(0x22252a);

  private final Rectangle2D extent;
  private final double pixelsPerMetre;
  private final BufferedImage image;
  private final Graphics2D pen;

  /** Draws the home with its longer side so many pixels long. */
  public TopView(Home home, int longerSidePixels) {
    extent = home.extent();
    pixelsPerMetre = longerSidePixels / Math.max(extent.getWidth(), extent.getHeight());
    image =
        new BufferedImage(
            (int) (extent.getWidth() * pixelsPerMetre) + 2 * MARGIN_PIXELS,
            (int) (extent.getHeight() * pixelsPerMetre) + 2 * MARGIN_PIXELS,
            BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setColor(new Color(0xf1eee7));
    home.rooms().forEach(room -> pen.fill(polygon(room.corners())));
    home.things().stream()
        .sorted(Comparator.comparingDouble(thing -> thing.bounds().bottom()))
        .forEach(this::drawThing);
    pen.setColor(INK);
    pen.setStroke(new BasicStroke(2));
    for (Box wall : home.walls()) {
      if (wall.bottom() == 0) {
        pen.fill(polygon(wall.corners()));
        pen.draw(polygon(wall.corners()));
      }
    }
    double scaleRow = image.getHeight() - MARGIN_PIXELS / 2.0;
    pen.draw(new Line2D.Double(MARGIN_PIXELS, scaleRow, MARGIN_PIXELS + pixelsPerMetre, scaleRow));
    pen.drawString("1 m", (float) (MARGIN_PIXELS + pixelsPerMetre + 6), (float) scaleRow + 4);
  }

  public void path(List<Point2> points, Color colour) {
    pen.setColor(colour);
    pen.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(line(points));
  }

  /** Outlines a thing and names it. */
  public void highlight(Thing thing, Color colour) {
    pen.setColor(colour);
    pen.setStroke(new BasicStroke(2.5f));
    pen.draw(polygon(thing.bounds().corners()));
    caption(thing.bounds().centre().onFloor(), thing.label(), colour, -9);
  }

  public void mark(Point2 point, String text, Color colour) {
    pen.setColor(colour);
    pen.fill(new Ellipse2D.Double(column(point) - 5, row(point) - 5, 10, 10));
    caption(point, text, colour, 19);
  }

  public BufferedImage image() {
    return image;
  }

  private void caption(Point2 point, String text, Color colour, int pixelsBelow) {
    pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
    int width = pen.getFontMetrics().stringWidth(text);
    int left =
        (int) Math.max(2, Math.min(column(point) - width / 2.0, image.getWidth() - width - 2));
    int baseline = (int) row(point) + pixelsBelow;
    pen.setColor(new Color(0xccffffff, true));
    pen.fillRect(left - 2, baseline - 11, width + 4, 14);
    pen.setColor(colour);
    pen.drawString(text, left, baseline);
  }

  private void drawThing(Thing thing) {
    // Pale, so that what is drawn later stands out.
    Color fill = new Color(((thing.colour().rgb() & 0xfefefe) >> 1) + 0x787878);
    for (Box part : thing.parts()) {
      Path2D footprint = polygon(part.corners());
      pen.setColor(fill);
      pen.fill(footprint);
      pen.setColor(Color.GRAY);
      pen.draw(footprint);
    }
  }

  private Path2D polygon(List<Point2> corners) {
    Path2D polygon = line(corners);
    polygon.closePath();
    return polygon;
  }

  private Path2D line(List<Point2> points) {
    Path2D line = new Path2D.Double();
    line.moveTo(column(points.getFirst()), row(points.getFirst()));
    points.forEach(point -> line.lineTo(column(point), row(point)));
    return line;
  }

  private double column(Point2 point) {
    return MARGIN_PIXELS + (point.x() - extent.getMinX()) * pixelsPerMetre;
  }

  private double row(Point2 point) {
    return MARGIN_PIXELS + (extent.getMaxY() - point.y()) * pixelsPerMetre;
  }
}
