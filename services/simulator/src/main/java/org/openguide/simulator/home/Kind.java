package org.openguide.simulator.home;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * What is usual for things of one label, where a home does not say.
 *
 * @param colours those that such things come in
 */
public record Kind(Shape shape, double width, double depth, double height, List<Colour> colours) {
  private static final List<Colour> ANY = List.of(Colour.values());
  private static final List<Colour> WOOD =
      List.of(Colour.BROWN, Colour.WHITE, Colour.BLACK, Colour.GREY);
  private static final List<Colour> DEVICE = List.of(Colour.BLACK, Colour.GREY, Colour.WHITE);
  private static final List<Colour> WHITE = List.of(Colour.WHITE);
  private static final Map<String, Kind> BY_LABEL =
      Map.ofEntries(
          kind("alarm clock", Shape.BLOCK, 0.18, 0.08, 0.14, ANY),
          kind("apple", Shape.BLOCK, 0.09, 0.09, 0.09, List.of(Colour.RED, Colour.GREEN)),
          kind("backpack", Shape.BLOCK, 0.32, 0.2, 0.45, ANY),
          kind("bed", Shape.BED, 1.5, 2.05, 0.95, ANY),
          kind("book", Shape.BLOCK, 0.17, 0.24, 0.04, ANY),
          kind("bottle", Shape.BOTTLE, 0.08, 0.08, 0.27, ANY),
          kind("bowl", Shape.BLOCK, 0.18, 0.18, 0.08, ANY),
          kind("box", Shape.BIN, 0.38, 0.35, 0.25, WOOD),
          kind("cart", Shape.TABLE, 0.7, 0.5, 0.9, DEVICE),
          kind("cell phone", Shape.BLOCK, 0.075, 0.15, 0.012, DEVICE),
          kind("chair", Shape.CHAIR, 0.46, 0.5, 0.9, ANY),
          kind("coffee table", Shape.TABLE, 1.05, 0.6, 0.42, WOOD),
          kind("couch", Shape.COUCH, 2.1, 0.9, 0.85, ANY),
          kind("counter", Shape.COUNTER, 1.8, 0.6, 0.9, WOOD),
          kind("cup", Shape.BLOCK, 0.11, 0.09, 0.1, ANY),
          kind("desk", Shape.TABLE, 1.3, 0.65, 0.74, WOOD),
          kind("desk lamp", Shape.LAMP, 0.22, 0.22, 0.4, ANY),
          kind("dining table", Shape.TABLE, 1.5, 0.85, 0.74, WOOD),
          kind("dresser", Shape.BLOCK, 1.2, 0.5, 0.82, WOOD),
          kind("floor lamp", Shape.LAMP, 0.4, 0.4, 1.7, ANY),
          kind("garbage can", Shape.BIN, 0.32, 0.32, 0.5, DEVICE),
          kind("keys", Shape.BLOCK, 0.12, 0.07, 0.02, List.of(Colour.GREY, Colour.YELLOW)),
          kind("laptop", Shape.LAPTOP, 0.34, 0.24, 0.23, DEVICE),
          kind("laundry hamper", Shape.BIN, 0.45, 0.35, 0.6, WOOD),
          kind("microwave", Shape.BLOCK, 0.5, 0.36, 0.3, DEVICE),
          kind("painting", Shape.BLOCK, 0.8, 0.04, 0.6, ANY),
          kind("pillow", Shape.BLOCK, 0.55, 0.35, 0.14, ANY),
          kind("potted plant", Shape.PLANT, 0.45, 0.45, 1, List.of(Colour.GREEN)),
          kind("refrigerator", Shape.BLOCK, 0.75, 0.7, 1.85, DEVICE),
          kind("remote", Shape.BLOCK, 0.055, 0.2, 0.025, DEVICE),
          kind("shelf", Shape.SHELVES, 0.9, 0.32, 1.8, WOOD),
          kind("side table", Shape.TABLE, 0.5, 0.42, 0.55, WOOD),
          kind("sink", Shape.SINK, 0.7, 0.55, 0.88, WHITE),
          kind("stool", Shape.TABLE, 0.35, 0.35, 0.45, WOOD),
          kind("toilet", Shape.TOILET, 0.45, 0.72, 0.82, WHITE),
          kind("tv", Shape.SCREEN, 1.1, 0.25, 0.72, List.of(Colour.BLACK)),
          kind("tv stand", Shape.SHELVES, 1.4, 0.42, 0.52, WOOD),
          kind("vase", Shape.BOTTLE, 0.16, 0.16, 0.28, ANY),
          kind("wallet", Shape.BLOCK, 0.11, 0.09, 0.025, WOOD),
          kind("washing machine", Shape.BLOCK, 0.6, 0.6, 0.85, WHITE));

  public static Optional<Kind> of(String label) {
    return Optional.ofNullable(BY_LABEL.get(label));
  }

  public static Shape shapeOf(String label) {
    return of(label).map(Kind::shape).orElse(Shape.BLOCK);
  }

  /** Picks a fitting colour, always the same for the same number. */
  public static Colour colourOf(String label, long number) {
    List<Colour> colours = of(label).map(Kind::colours).orElse(ANY);
    return colours.get(new SplittableRandom(number).nextInt(colours.size()));
  }

  private static Map.Entry<String, Kind> kind(
      String label, Shape shape, double width, double depth, double height, List<Colour> colours) {
    return Map.entry(label, new Kind(shape, width, depth, height, colours));
  }
}
