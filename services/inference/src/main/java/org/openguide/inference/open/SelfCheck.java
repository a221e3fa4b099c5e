package org.openguide.inference.open;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.detection.Boxes;
import org.openguide.inference.image.ImageFiles;

/**
 * Shows a model drawings whose right answers are known. That catches wrong weights, a wrong
 * tokenizer and wrong preprocessing; it does not measure how well the model sees a home.
 */
final class SelfCheck {
  /**
   * How a model did.
   *
   * @param detail a phrase, such as "named 6 of 6 drawings, where 5 are needed"
   */
  record Result(boolean passed, String detail) {}

  private record Figure(String text, int colour, boolean isRound) {}

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("a red circle", 0xE01010, true),
          new Figure("a blue square", 0x1020E0, false),
          new Figure("a green circle", 0x10B020, true),
          new Figure("a yellow square", 0xF5E010, false),
          new Figure("a purple circle", 0x9010C0, true),
          new Figure("a black square", 0x101010, false));

  /** Apart, and not the same under any mirroring, so that a wrongly read box misses. */
  private static final List<PixelBox> PLACES =
      List.of(
          new PixelBox(40, 40, 190, 190),
          new PixelBox(440, 130, 590, 280),
          new PixelBox(190, 300, 340, 450));

  private static final int NAMED_TO_PASS = 5;
  private static final int FOUND_TO_PASS = 4;

  private SelfCheck() {}

  static Result of(Clip clip) {
    List<String> texts = FIGURES.stream().map(Figure::text).toList();
    int right = 0;
    for (int i = 0; i < FIGURES.size(); i++) {
      double[] cosines =
          clip.compare(
              draw(List.of(FIGURES.get(i)), List.of(new PixelBox(160, 80, 480, 400))), texts);
      double own = cosines[i];
      right += Arrays.stream(cosines).filter(cosine -> cosine >= own).count() == 1 ? 1 : 0;
    }
    return result("named", right, NAMED_TO_PASS);
  }

  static Result of(OwlVit owl) {
    int right = 0;
    for (int first = 0; first < FIGURES.size(); first += PLACES.size()) {
      List<Figure> shown = FIGURES.subList(first, first + PLACES.size());
      List<Detection> found =
          owl.detect(draw(shown, PLACES), shown.stream().map(Figure::text).toList());
      for (int i = 0; i < shown.size(); i++) {
        String text = shown.get(i).text();
        PixelBox place = PLACES.get(i);
        Optional<Detection> best =
            found.stream().filter(each -> each.label().equals(text)).findFirst();
        right += best.isPresent() && Boxes.shareWithin(best.get().box(), place) > 0.5 ? 1 : 0;
      }
    }
    return result("found", right, FOUND_TO_PASS);
  }

  private static Result result(String verb, int right, int needed) {
    return new Result(
        right >= needed,
        "%s %d of %d drawings, where %d are needed".formatted(verb, right, FIGURES.size(), needed));
  }

  private static ColourImage draw(List<Figure> figures, List<PixelBox> places) {
    var image = new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int i = 0; i < figures.size(); i++) {
      PixelBox place = places.get(i);
      int side = (int) place.width();
      int rounding = figures.get(i).isRound() ? side : 0;
      pen.setColor(new Color(figures.get(i).colour()));
      pen.fillRoundRect((int) place.left(), (int) place.top(), side, side, rounding, rounding);
    }
    pen.dispose();
    return ImageFiles.pixelsOf(image);
  }
}
