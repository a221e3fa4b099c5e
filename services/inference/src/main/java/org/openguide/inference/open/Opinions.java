package org.openguide.inference.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.inference.image.Pixels;

/** What CLIP is asked: where a target may lie, what room this is, and whether a find is right. */
public final class Opinions {
  /** CLIP's own: cosines are multiplied by this before a softmax. */
  private static final double LOGIT_SCALE = 100;

  /** A frame's promise is softer than that, or the value map would hold only zeros and ones. */
  private static final double PROMISE_SCALE = 40;

  /** The promise of a frame that suits the target no better than it suits anything else. */
  private static final double USUAL_PROMISE = 0.25;

  /** What a box is when it is nothing that was asked for. */
  private static final List<String> ANYTHING =
      List.of("wall", "floor", "door", "piece of furniture", "household object");

  /** In log odds. CLIP has seen the same pixels, so it may doubt more than it may confirm. */
  private static final double MOST_DOUBT = 2.5;

  private static final double MOST_SUPPORT = 1;
  private static final double CROP_GROWTH = 1.2;
  private static final double SUREST = 0.9999;

  private final Clip clip;

  public Opinions(Clip clip) {
    this.clip = clip;
  }

  public SceneCues cues(ColourImage image, List<Target> targets) {
    List<RoomType> rooms = List.of(RoomType.values());
    List<String> texts = new ArrayList<>();
    targets.forEach(target -> texts.add(Prompts.ahead(target.label())));
    ANYTHING.forEach(thing -> texts.add(Prompts.ahead(thing)));
    int firstRoom = texts.size();
    rooms.forEach(room -> texts.add(Prompts.photoOf(room.spoken())));
    double[] cosines = clip.compare(image, texts);

    double usual = Arrays.stream(cosines, targets.size(), firstRoom).average().orElseThrow();
    Map<String, Double> promise = new HashMap<>();
    for (int i = 0; i < targets.size(); i++) {
      promise.put(
          targets.get(i).profile().name(),
          shifted(USUAL_PROMISE, PROMISE_SCALE * (cosines[i] - usual)));
    }
    double[] odds = softmax(Arrays.copyOfRange(cosines, firstRoom, cosines.length));
    return new SceneCues(
        promise,
        IntStream.range(0, odds.length)
            .boxed()
            .collect(Collectors.toMap(rooms::get, i -> odds[i])));
  }

  /** Returns the detection, surer or less sure by how its crop compares with its look-alikes. */
  public Detection onCandidate(ColourImage image, Detection candidate, ThingProfile kind) {
    List<String> texts =
        Stream.of(List.of(candidate.label()), kind.lookAlikes(), ANYTHING)
            .flatMap(List::stream)
            .distinct()
            .map(Prompts::photoOf)
            .toList();
    double side = CROP_GROWTH * Math.max(candidate.box().width(), candidate.box().height());
    double share =
        softmax(
            clip.compare(
                Pixels.cropped(image, Pixels.window(image, candidate.box(), side, side)), texts))[
            0];
    double logOdds = Math.clamp(Math.log(share * texts.size()), -MOST_DOUBT, MOST_SUPPORT);
    return new Detection(
        candidate.label(),
        shifted(candidate.score(), logOdds),
        candidate.box(),
        candidate.colour());
  }

  private static double shifted(double chance, double logOdds) {
    double weight = Math.min(chance, SUREST) * Math.exp(logOdds);
    return weight / (weight + 1 - Math.min(chance, SUREST));
  }

  private static double[] softmax(double[] cosines) {
    double[] weights =
        Arrays.stream(cosines).map(cosine -> Math.exp(LOGIT_SCALE * cosine)).toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
