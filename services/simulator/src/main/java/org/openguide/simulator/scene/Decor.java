package org.openguide.simulator.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ConvolveOp;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.RoomType;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Room;
import org.openguide.simulator.home.Thing;

/** A home's walls, floors and lamps, room by room, and the shadows that furniture casts down. */
public final class Decor {
  public static final Material CEILING = Material.plain(0xf4f2ec, 0);
  public static final int SKIRTING_RGB = 0xf2f0ea;
  public static final float SKIRTING_METRES = 0.09f;

  /** How far walls and floors go before their textures repeat. */
  private static final float REPEAT_METRES = 1.2f;

  private static final int[] PAINTS = {0xe9e2d2, 0xdfe3e0, 0xe6dcc8, 0xd5dde3, 0xece8e0, 0xdcdfcb};
  private static final int[] TIMBERS = {0xc49a68, 0xa87848, 0xd8b888, 0x8f6842};
  private static final double FINEST_CELL_METRES = 0.02;
  private static final int MOST_CELLS_ACROSS = 1500;
  private static final int BLUR_CELLS = 13;

  /** One room's looks. */
  public record Style(Material wall, Material floor, Point3 lamp) {}

  private final List<Style> styles = new ArrayList<>();
  private final Rectangle2D extent;
  private final float cellsPerMetre;
  private final float left;
  private final float bottom;
  private final int columns;
  private final int rows;
  private final int[] roomOf;
  private final byte[] shadows;

  public Decor(Home home) {
    extent = home.extent();
    cellsPerMetre =
        (float)
            Math.min(
                1 / FINEST_CELL_METRES,
                MOST_CELLS_ACROSS / Math.max(extent.getWidth(), extent.getHeight()));
    left = (float) extent.getMinX();
    bottom = (float) extent.getMinY();
    columns = (int) (extent.getWidth() * cellsPerMetre) + BLUR_CELLS;
    rows = (int) (extent.getHeight() * cellsPerMetre) + BLUR_CELLS;
    var rooms = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = pen(rooms);
    for (Room room : home.rooms()) {
      pen.setColor(new Color(styles.size()));
      pen.fill(room.outline());
      styles.add(style(room, home.ceilingMetres()));
    }
    pen.dispose();
    roomOf = ((DataBufferInt) rooms.getRaster().getDataBuffer()).getData();
    shadows = shadows(home);
  }

  /** Returns a wall's mesh, whose looks come from the room on each side. */
  public static Mesh wall(Box wall) {
    return new MeshBuilder().box(wall, CEILING, REPEAT_METRES).build();
  }

  /** Returns the floor and the ceiling, as the inside of a box that reaches beyond the walls. */
  public Mesh shell(double ceilingMetres) {
    return wall(
        new Box(
            extent.getCenterX(),
            extent.getCenterY(),
            1,
            0,
            extent.getHeight() + 40,
            extent.getWidth() + 40,
            0,
            ceilingMetres));
  }

  public Style styleAt(float x, float y) {
    return styles.get(roomOf[cell(x, y)] & 0xffffff);
  }

  /** Returns from 0 to 1 how much the furniture above darkens the floor. */
  public float shadowAt(float x, float y) {
    return (shadows[cell(x, y)] & 0xff) / 255f;
  }

  private int cell(float x, float y) {
    return Math.clamp((int) ((y - bottom) * cellsPerMetre), 0, rows - 1) * columns
        + Math.clamp((int) ((x - left) * cellsPerMetre), 0, columns - 1);
  }

  private static Style style(Room room, double ceilingMetres) {
    Rectangle2D bounds = room.outline().getBounds2D();
    var random =
        new SplittableRandom(Double.hashCode(bounds.getCenterX() + 31 * bounds.getCenterY()));
    int paint = PAINTS[random.nextInt(PAINTS.length)];
    Material wall =
        Material.of(paint, room.type() == RoomType.BATHROOM ? Patterns.TILES : Patterns.PLASTER, 0);
    Material floor =
        switch (room.type()) {
          case BATHROOM, KITCHEN ->
              Material.of(Texture.mix(paint, 0x807870, 100), Patterns.TILES, 0.25);
          default -> Material.of(TIMBERS[random.nextInt(TIMBERS.length)], Patterns.PLANKS, 0.2);
        };
    return new Style(
        wall, floor, new Point3(bounds.getCenterX(), bounds.getCenterY(), ceilingMetres - 0.4));
  }

  private byte[] shadows(Home home) {
    var image = new BufferedImage(columns, rows, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = pen(image);
    pen.setColor(Color.WHITE);
    for (Thing thing : home.things()) {
      for (Box part : thing.bounds().bottom() < 0.1 ? thing.parts() : List.<Box>of()) {
        var outline = new Path2D.Double();
        outline.moveTo(part.corners().getLast().x(), part.corners().getLast().y());
        part.corners().forEach(corner -> outline.lineTo(corner.x(), corner.y()));
        pen.fill(outline);
      }
    }
    pen.dispose();
    float[] even = new float[BLUR_CELLS];
    Arrays.fill(even, 1f / BLUR_CELLS);
    BufferedImage across = new ConvolveOp(new Kernel(BLUR_CELLS, 1, even)).filter(image, null);
    BufferedImage both = new ConvolveOp(new Kernel(1, BLUR_CELLS, even)).filter(across, null);
    return ((DataBufferByte) both.getRaster().getDataBuffer()).getData();
  }

  private Graphics2D pen(BufferedImage image) {
    Graphics2D pen = image.createGraphics();
    pen.scale(cellsPerMetre, cellsPerMetre);
    pen.translate(-left, -bottom);
    return pen;
  }
}
