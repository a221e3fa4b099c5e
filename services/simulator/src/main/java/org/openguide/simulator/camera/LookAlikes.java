package org.openguide.simulator.camera;

import java.util.List;
import java.util.stream.Stream;
import org.openguide.simulator.home.Thing;

/** The labels that the modelled detector confuses. */
final class LookAlikes {
  /** A label in one of these groups is mistaken only within them. */
  private static final List<List<String>> COMMONEST =
      groups(
          "cup, bowl, vase",
          "remote, cell phone",
          "chair, couch, bed",
          "tv, laptop, painting",
          "book, box, laptop",
          "bottle, vase",
          "door, dresser, refrigerator");

  private static final List<List<String>> OTHERS =
      groups(
          "keys, watch, credit card",
          "cell phone, credit card, wallet",
          "apple, tomato, potato, egg, sports ball",
          "alarm clock, tissue box, toaster",
          "toilet, sink, garbage can",
          "potted plant, vase, statue",
          "bottle, spray bottle, soap bottle",
          "cup, candle, toilet paper",
          "bowl, plate, pot, pan",
          "book, newspaper, cd",
          "dining table, desk, side table, coffee table, counter",
          "dresser, tv stand, shelf",
          "chair, stool, ottoman",
          "bed, dog bed",
          "refrigerator, washing machine, clothes dryer",
          "microwave, coffee machine, toaster, safe",
          "fork, knife, spoon, spatula, ladle",
          "pen, pencil",
          "salt shaker, pepper shaker",
          "toilet paper, paper towel roll",
          "soap bar, dish sponge, cloth",
          "pillow, teddy bear, backpack",
          "garbage can, garbage bag, laundry hamper",
          "desk lamp, floor lamp, statue",
          "baseball bat, tennis racket, plunger",
          "kettle, pot",
          "bread, lettuce, potato");

  private static final double FURNITURE_METRES = 0.6;

  private LookAlikes() {}

  /** Never empty: a kind that no group lists is taken for something plain of about its size. */
  static List<String> of(Thing thing) {
    List<String> others = partners(thing.label(), COMMONEST);
    if (others.isEmpty()) {
      others = partners(thing.label(), OTHERS);
    }
    if (!others.isEmpty()) {
      return others;
    }
    return thing.bounds().height() < FURNITURE_METRES
        ? List.of("box", "vase")
        : List.of("chair", "dresser");
  }

  private static List<String> partners(String label, List<List<String>> groups) {
    return groups.stream()
        .filter(group -> group.contains(label))
        .flatMap(List::stream)
        .filter(other -> !other.equals(label))
        .distinct()
        .toList();
  }

  private static List<List<String>> groups(String... lists) {
    return Stream.of(lists).map(group -> List.of(group.split(", ", -1))).toList();
  }
}
