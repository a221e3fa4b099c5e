package org.openguide.benchmark.search;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.TopView;

/** Draws what happened in an episode on the true home, with the agent's own map to its right. */
public final class EpisodeMap {
  private static final int SIDE_PIXELS = 640;
  private static final Color PATH = new Color(0x1f6fd0);
  private static final Color FOUND = new Color(0x00754a);
  private static final Color MISSING = new Color(0x9c27b0);
  private static final Color WRONG = new Color(0xd01c1c);

  private EpisodeMap() {}

  static BufferedImage draw(
      Home home, EpisodeResult result, List<Point2> path, @Nullable BufferedImage ownMap) {
    TopView view = new TopView(home, SIDE_PIXELS);
    view.path(path, PATH);
    for (String target : result.targets()) {
      Color colour = result.missing().containsKey(target) ? MISSING : FOUND;
      home.thingsCalled(target).forEach(thing -> view.highlight(thing, colour));
    }
    view.mark(path.getFirst(), "start", PATH);
    if (result.claims().stream().noneMatch(claim -> claim.position().equals(path.getLast()))) {
      view.mark(path.getLast(), "end", Color.BLACK);
    }
    for (EpisodeResult.Find claim : result.claims()) {
      view.mark(
          claim.position(),
          (claim.right() ? "found " : "wrong: ") + claim.label(),
          claim.right() ? FOUND : WRONG);
    }
    return ownMap == null ? view.image() : sideBySide(view.image(), ownMap);
  }

  public static BufferedImage sideBySide(BufferedImage left, BufferedImage right) {
    double scale =
        Math.min(
            (double) left.getHeight() / right.getHeight(), 1.5 * SIDE_PIXELS / right.getWidth());
    int width = (int) (right.getWidth() * scale);
    BufferedImage both =
        new BufferedImage(left.getWidth() + width, left.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = both.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, both.getWidth(), both.getHeight());
    pen.drawImage(left, 0, 0, null);
    pen.drawImage(right, left.getWidth(), 0, width, (int) (right.getHeight() * scale), null);
    pen.dispose();
    return both;
  }
}
