package org.openguide.mapping.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.map.Grid;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.map.Solids;

/** A top view with walls, furniture, values, the path, the things seen and the finds. */
public final class MapPicture {
  /** A thing that was asked for and found. */
  public record Find(String label, Point2 position) {}

  private static final int LONGER_SIDE_PIXELS = 1100;
  private static final int MIN_WIDTH_PIXELS = 760;
  private static final int LEGEND_PIXELS = 64;
  private static final Color UNSEEN = new Color(0xDDE1E6);
  private static final Color WALL = new Color(0x22262C);
  private static final Color FURNITURE = new Color(0x8A929C);
  private static final Color PROMISING = new Color(0xF5A623);
  private static final Color PATH = new Color(0x1565C0);
  private static final Color FOUND = new Color(0xC2185B);
  private static final Color THING = new Color(0x00695C);

  private final MapView view;
  private final Grid grid;
  private final int scale;
  private final int leftPixels;
  private final BufferedImage image;
  private final Graphics2D pen;
  private final List<Rectangle2D> labels = new ArrayList<>();

  private MapPicture(MapView view) {
    this.view = view;
    grid = view.floor().grid();
    scale = Math.clamp(LONGER_SIDE_PIXELS / Math.max(grid.width(), grid.height()), 1, 8);
    image =
        new BufferedImage(
            Math.max(MIN_WIDTH_PIXELS, grid.width() * scale),
            grid.height() * scale + LEGEND_PIXELS,
            BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    leftPixels = (image.getWidth() - grid.width() * scale) / 2;
  }

  /**
   * Draws a map.
   *
   * @param caption says where it came from, and whether that was simulated
   */
  public static BufferedImage draw(
      MapView view, List<Point2> path, List<Find> finds, String caption) {
    MapPicture picture = new MapPicture(view);
    picture.drawCells();
    picture.pen.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    picture.drawPath(path);
    picture.drawThings(finds);
    picture.drawLegend(caption);
    picture.pen.dispose();
    return picture.image;
  }

  private void drawCells() {
    pen.setColor(UNSEEN);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int cell = 0; cell < grid.size(); cell++) {
      if (view.floor().has(cell, FloorPlan.EXPLORED | FloorPlan.OVERHEAD)) {
        pen.setColor(colourOf(cell));
        pen.fillRect(
            leftPixels + cell % grid.width() * scale,
            (grid.height() - 1 - cell / grid.width()) * scale,
            scale,
            scale);
      }
    }
  }

  private Color colourOf(int cell) {
    if (Integer.bitCount(view.solids().columns()[cell] >>> (Solids.SLICES / 2)) >= 4) {
      return WALL;
    }
    if (view.floor().has(cell, FloorPlan.OBSTACLE | FloorPlan.OVERHEAD)) {
      return FURNITURE;
    }
    double value = 0;
    for (int target = 0; target < view.values().layers().size(); target++) {
      value = Math.max(value, view.values().value(target, cell));
    }
    return new Color(
        tint(PROMISING.getRed(), value),
        tint(PROMISING.getGreen(), value),
        tint(PROMISING.getBlue(), value));
  }

  private static int tint(int channel, double share) {
    return (int) (255 + share * (channel - 255));
  }

  private void drawPath(List<Point2> path) {
    if (path.isEmpty()) {
      return;
    }
    Path2D line = new Path2D.Double();
    line.moveTo(x(path.getFirst()), y(path.getFirst()));
    path.forEach(point -> line.lineTo(x(point), y(point)));
    pen.setColor(PATH);
    pen.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(line);
    pen.draw(disc(path.getFirst(), 7));
    pen.fill(disc(path.getLast(), 7));
  }

  private void drawThings(List<Find> finds) {
    pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 16));
    for (Find find : finds) {
      pen.setColor(FOUND);
      pen.fill(disc(find.position(), 8));
      label(find.label(), find.position(), FOUND);
    }
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    List<SeenObject> believed =
        view.objects().stream()
            .filter(SeenObject::isBelieved)
            .sorted(Comparator.comparingInt(SeenObject::sightings).reversed())
            .toList();
    for (SeenObject object : believed) {
      Point2 at = object.position().onFloor();
      if (finds.stream().noneMatch(find -> find.position().distanceTo(at) < 0.15)) {
        pen.setColor(THING);
        pen.fill(disc(at, 3));
        label(object.label(), at, THING);
      }
    }
  }

  /** Writes a label beside a point, in the first free spot if there is one. */
  private void label(String text, Point2 at, Color colour) {
    double width = pen.getFontMetrics().stringWidth(text) + 6;
    double height = pen.getFontMetrics().getHeight();
    double[][] offsets = {
      {9, -height / 2}, {-9 - width, -height / 2}, {-width / 2, 8}, {-width / 2, -8 - height}
    };
    for (double[] offset : offsets) {
      Rectangle2D box = new Rectangle2D.Double(x(at) + offset[0], y(at) + offset[1], width, height);
      if (box.getMinX() >= 0
          && box.getMaxX() <= image.getWidth()
          && labels.stream().noneMatch(box::intersects)) {
        labels.add(box);
        pen.setColor(new Color(255, 255, 255, 215));
        pen.fill(box);
        pen.setColor(colour);
        pen.drawString(
            text, (float) box.getX() + 3, (float) box.getY() + pen.getFontMetrics().getAscent());
        return;
      }
    }
  }

  private void drawLegend(String caption) {
    int top = image.getHeight() - LEGEND_PIXELS;
    pen.setColor(Color.WHITE);
    pen.fillRect(0, top, image.getWidth(), LEGEND_PIXELS);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    String[] names = {"wall", "furniture", "unseen", "promising", "path", "seen", "found"};
    Color[] colours = {WALL, FURNITURE, UNSEEN, PROMISING, PATH, THING, FOUND};
    int left = 12;
    for (int i = 0; i < names.length; i++) {
      pen.setColor(colours[i]);
      pen.fillRect(left, top + 12, 12, 12);
      pen.setColor(WALL);
      pen.drawString(names[i], left + 16, top + 23);
      left += 28 + pen.getFontMetrics().stringWidth(names[i]);
    }
    int metre = (int) Math.round(scale / grid.cellMetres());
    pen.fillRect(image.getWidth() - 12 - metre, top + 12, metre, 3);
    pen.drawString("1 m", image.getWidth() - 38, top + 30);
    pen.drawString(caption, 12, top + 50);
  }

  private Ellipse2D disc(Point2 centre, double radius) {
    return new Ellipse2D.Double(x(centre) - radius, y(centre) - radius, 2 * radius, 2 * radius);
  }

  private double x(Point2 point) {
    return leftPixels + (point.x() / grid.cellMetres() - grid.firstColumn()) * scale;
  }

  private double y(Point2 point) {
    return (grid.height() - (point.y() / grid.cellMetres() - grid.firstRow())) * scale;
  }
}
