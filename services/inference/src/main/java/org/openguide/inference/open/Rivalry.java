package org.openguide.inference.open;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;

/**
 * How a name for the thing in a box fares against other names with OWL-ViT. Its scores by
 * themselves differ too much from name to name to say whether one is right.
 *
 * @param lead the log of the name's odds over those of its look-alikes and all common things
 * @param lookAlike the best of the look-alikes
 */
public record Rivalry(double lead, @Nullable String lookAlike) {
  private static final double LEAST_LEAD = -5;
  private static final double MOST_LEAD = 4;

  /** For a box in which it sees no thing of that outline at all. */
  private static final double LEAD_OF_NOTHING = -3;

  private static final List<String> COMMON =
      List.of(
          """
          bed,couch,chair,dining table,coffee table,side table,desk,counter,dresser,cabinet,shelf,\
          toilet,sink,garbage can,tv,laptop,plate,pot,pan,kettle,bowl,cup,can,soap bottle,\
          paper towel roll,toilet paper,candle,vase,box,book,apple,sports ball,lettuce,pillow,\
          towel,desk lamp,potted plant,shoes\
          """
              .split(",", -1));

  /** Takes the best of several names that all mean the thing. */
  public static Rivalry of(
      OwlVit owl, ColourImage crop, PixelBox box, List<String> names, List<String> lookAlikes) {
    List<String> rivals =
        Stream.concat(lookAlikes.stream(), COMMON.stream())
            .filter(name -> !names.contains(name))
            .distinct()
            .toList();
    OwlLook look =
        owl.lookAtCrop(
            crop, Stream.concat(names.stream(), rivals.stream()).map(Prompts::photoOf).toList());
    ToDoubleFunction<String> logit = name -> look.logitAt(box, Prompts.photoOf(name));
    double own = names.stream().mapToDouble(logit).max().orElseThrow();
    if (own == Double.NEGATIVE_INFINITY) {
      return new Rivalry(LEAD_OF_NOTHING, null);
    }
    double others = Math.log(rivals.stream().mapToDouble(logit).map(Math::exp).sum());
    return new Rivalry(
        Math.clamp(own - others, LEAST_LEAD, MOST_LEAD),
        rivals.stream()
            .filter(lookAlikes::contains)
            .max(Comparator.comparingDouble(logit))
            .orElse(null));
  }
}
