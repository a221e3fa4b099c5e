package org.openguide.inference.open;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.network.Vectors;

/**
 * How a name for the thing in a box fares against other names. A model's scores by themselves
 * differ too much from name to name to say whether one is right.
 *
 * @param lead the log of the name's odds over those of its look-alikes and all common things
 * @param lookAlike the best of the look-alikes
 */
public record Rivalry(double lead, @Nullable String lookAlike) {
  private static final double LEAST_LEAD = -5;
  private static final double MOST_LEAD = 4;

  /** For a box in which it sees no thing of that outline at all. */
  private static final double LEAD_OF_NOTHING = -3;

  private static final double LEAST_SIGLIP_LEAD = -6;
  private static final double MOST_SIGLIP_LEAD = 5;

  /** In log odds. A detector's mistake is far likelier to be a look-alike than any other kind. */
  private static final double UNLIKE_HANDICAP = 4;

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

  /** Returns the lead that SigLIP gives, on a crop that the thing nearly fills. */
  public static double leadWith(
      Siglip siglip, ColourImage crop, List<String> names, List<String> lookAlikes) {
    float[] seen = siglip.see(crop);
    ToDoubleFunction<String> logit = name -> logitOf(name, seen, siglip);
    // A known kind's vectors hold its synonyms already.
    List<String> known = names.stream().filter(KnownKinds.VECTORS::containsKey).toList();
    double own = (known.isEmpty() ? names : known).stream().mapToDouble(logit).max().orElseThrow();
    double others =
        Stream.concat(lookAlikes.stream(), KnownKinds.VECTORS.keySet().stream())
            .filter(name -> !names.contains(name))
            .distinct()
            .mapToDouble(
                name ->
                    Math.exp(
                        logit.applyAsDouble(name)
                            - (lookAlikes.contains(name) ? 0 : UNLIKE_HANDICAP)))
            .sum();
    return Math.clamp(own - Math.log(others), LEAST_SIGLIP_LEAD, MOST_SIGLIP_LEAD);
  }

  private static double logitOf(String name, float[] seen, Siglip siglip) {
    List<float[]> known = KnownKinds.VECTORS.get(name);
    return (known == null ? List.of(siglip.read(Prompts.photoOf(name))) : known)
        .stream()
            .mapToDouble(text -> Siglip.LOGIT_SCALE * Vectors.dot(seen, text))
            .max()
            .orElseThrow();
  }
}
