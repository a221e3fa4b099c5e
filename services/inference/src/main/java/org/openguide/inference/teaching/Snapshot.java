package org.openguide.inference.teaching;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.teaching.Photo;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.appearance.Subject;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.image.Pixels;

/**
 * A teaching photo, cut down to its thing.
 *
 * @param picture null if the photo shows nothing at all
 */
record Snapshot(@Nullable ColourImage picture, Set<Flaw> flaws) {
  /** What is wrong with a photo, and what a photographer who cannot see it can do. */
  enum Flaw {
    BLANK(
        "nothing but one colour, so I left it out",
        "Check that no finger or case covers the lens, and that a light is on."),
    DARK("too little light", "Switch on the ceiling light or the phone's flash."),
    GLARE("too much light", "Switch off the flash, or stand with the window behind you."),
    BLURRED(
        "a blurred thing",
        "Rest your elbows on the table, keep the phone two hand spans from the thing, and count to two before and after the shutter."),
    DISTANT(
        "the thing very small",
        "Touch the thing with the back of the phone, then draw the phone straight back by the length of your forearm."),
    CUT_OFF(
        "the thing at its very edge",
        "Lay the thing on an empty table, touch it with the back of the phone, and draw the phone straight back."),
    STRANGE(
        "something unlike the other photos",
        "If it is of another thing, have me forget this one and teach it again, alone on an empty table.");

    private final String shown;
    private final String remedy;

    Flaw(String shown, String remedy) {
      this.shown = shown;
      this.remedy = remedy;
    }

    String advice(List<String> photos) {
      return "In %s I see %s. %s".formatted(String.join(" and ", photos), shown, remedy);
    }
  }

  private static final int LEAST_SIDE = 16;
  private static final int WORKING_PIXELS = 1280 * 960;
  private static final int KEPT_PIXELS = 224 * 224;
  private static final int BLANK_LEVELS = 4;
  private static final int DARK_LEVEL = 70;
  private static final int GLARE_LEVEL = 250;
  private static final double DISTANT_SHARE = 0.03;
  private static final double EDGE_SHARE = 0.2;

  /** Sharpness is judged at this size, which is about all that is used of a picture. */
  private static final int JUDGED_PIXELS = 112 * 112;

  private static final double LEAST_SHARPNESS = 0.14;

  static Snapshot of(Photo photo, Supplier<Dino> dino) {
    ColourImage image =
        Pixels.shrunk(ImageFiles.readUpright(photo.name(), photo.bytes()), WORKING_PIXELS);
    if (Math.min(image.width(), image.height()) < LEAST_SIDE) {
      throw new BadInputException(
          "%s is too small to learn from; it needs %d pixels a side"
              .formatted(photo.name(), LEAST_SIDE));
    }
    int brightest = Exposure.levelAt(image, 0.998);
    if (brightest - Exposure.levelAt(image, 0.002) < BLANK_LEVELS) {
      return new Snapshot(null, Set.of(Flaw.BLANK));
    }
    Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
    if (brightest < DARK_LEVEL) {
      flaws.add(Flaw.DARK);
      image = Exposure.lit(image);
    }
    // No camera takes so small a picture: someone has cut the thing out already.
    PixelBox box =
        image.rgb().length <= KEPT_PIXELS
            ? new PixelBox(0, 0, image.width(), image.height())
            : Subject.in(image, dino.get());
    ColourImage thing = Pixels.shrunk(Pixels.cropped(image, box), KEPT_PIXELS);
    if (Exposure.levelAt(thing, 0.25) > GLARE_LEVEL) {
      flaws.add(Flaw.GLARE);
    }
    if (sharpness(Pixels.shrunk(thing, JUDGED_PIXELS)) < LEAST_SHARPNESS) {
      flaws.add(Flaw.BLURRED);
    }
    PixelBox share = box.scaled(1.0 / image.width(), 1.0 / image.height());
    if (share.area() < DISTANT_SHARE) {
      flaws.add(Flaw.DISTANT);
    } else if (Math.max(
            Math.abs(share.left() + share.right() - 1), Math.abs(share.top() + share.bottom() - 1))
        > 1 - 2 * EDGE_SHARE) {
      flaws.add(Flaw.CUT_OFF);
    }
    return new Snapshot(thing, flaws);
  }

  /**
   * Compares the squared change over one pixel with that over three: a third at a sharp edge, a
   * ninth on a slope. The worse direction counts, since a shaking hand blurs only one.
   */
  private static double sharpness(ColourImage image) {
    return IntStream.of(1, image.width())
        .mapToDouble(step -> (1 + change(image, step)) / (1 + change(image, 3 * step)))
        .min()
        .orElseThrow();
  }

  private static double change(ColourImage image, int offset) {
    int[] rgb = image.rgb();
    return IntStream.range(0, rgb.length - offset)
        .filter(i -> i % image.width() + offset % image.width() < image.width())
        .mapToDouble(i -> Math.pow(Exposure.level(rgb[i + offset]) - Exposure.level(rgb[i]), 2))
        .sum();
  }
}
