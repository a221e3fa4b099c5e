package org.openguide.simulator.camera;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.TargetClasses;
import org.openguide.simulator.home.Thing;

/**
 * A detector whose misses depend on where the robot stands and whose mistakes depend on the side
 * from which a thing is seen, so that neither is mended by looking again. docs/simulator.md gives
 * the model.
 */
final class ModelledDetector {
  private static final double BEST_RECALL = 0.85;
  private static final double HALF_RECALL_PIXELS = 27;
  private static final double RECALL_SOFTNESS = 0.25;
  private static final double AMPLE_VISIBLE_SHARE = 0.6;
  private static final double CELL_METRES = 0.5;
  private static final int HEADINGS = 12;
  private static final int SECTORS = 6;
  private static final double WRONG_LABEL_SHARE = 0.15;
  private static final double LOOK_ALIKE_SHARE = 0.8;
  private static final double BOX_ERROR_SHARE = 0.05;
  private static final double TRUE_COLOUR_SHARE = 0.85;
  private static final double COLOUR_FROM_PIXELS = 24;

  private final long seed;
  private final Intrinsics lens;

  ModelledDetector(long seed, Intrinsics lens) {
    this.seed = seed;
    this.lens = lens;
  }

  /** The whole area is asked for only where it decides, since it costs a drawing. */
  Optional<Detection> detect(Sighting sighting, Pose2 robot, ToDoubleFunction<Thing> wholeArea) {
    Thing thing = sighting.thing();
    RandomGenerator viewpoint =
        draws(
            thing.id(),
            (long) Math.floor(robot.x() / CELL_METRES),
            (long) Math.floor(robot.y() / CELL_METRES),
            Math.floorMod(Math.round(robot.yawRadians() / (2 * Math.PI) * HEADINGS), HEADINGS));
    double draw = viewpoint.nextDouble();
    double recall =
        BEST_RECALL
            / (1
                + Math.exp(
                    -Math.log(sighting.sizePixels() / HALF_RECALL_PIXELS) / RECALL_SOFTNESS));
    if (draw >= recall
        || draw
            >= recall * sighting.area() / wholeArea.applyAsDouble(thing) / AMPLE_VISIBLE_SHARE) {
      return Optional.empty();
    }
    double bearing = thing.bounds().centre().onFloor().bearingTo(robot.position());
    RandomGenerator side =
        draws(
            thing.id(),
            Math.floorMod((long) Math.floor(bearing / (2 * Math.PI) * SECTORS), SECTORS));
    Colour colour =
        side.nextDouble() < TRUE_COLOUR_SHARE
            ? thing.colour()
            : pick(thing.colour().neighbours(), side);
    boolean isWrong = side.nextDouble() < WRONG_LABEL_SHARE;
    return Optional.of(
        new Detection(
            isWrong ? wrongLabel(thing, side) : thing.label(),
            1 - 0.5 * Math.pow(viewpoint.nextDouble(), isWrong ? 1.5 : 2.5),
            shaken(sighting.box(), viewpoint),
            sighting.sizePixels() < COLOUR_FROM_PIXELS ? null : colour.spoken()));
  }

  private static String wrongLabel(Thing thing, RandomGenerator side) {
    return side.nextDouble() < LOOK_ALIKE_SHARE
        ? pick(LookAlikes.of(thing), side)
        : pick(
            TargetClasses.ALL.stream().filter(label -> !label.equals(thing.label())).toList(),
            side);
  }

  private PixelBox shaken(PixelBox box, RandomGenerator random) {
    double across = BOX_ERROR_SHARE * box.width();
    double down = BOX_ERROR_SHARE * box.height();
    return new PixelBox(
        Math.max(0, box.left() + random.nextDouble(-across, across)),
        Math.max(0, box.top() + random.nextDouble(-down, down)),
        Math.min(lens.width(), box.right() + random.nextDouble(-across, across)),
        Math.min(lens.height(), box.bottom() + random.nextDouble(-down, down)));
  }

  private static <T> T pick(List<T> choices, RandomGenerator random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns numbers that depend on the seed and the keys alone. */
  private RandomGenerator draws(long... keys) {
    long hash = seed;
    for (long key : keys) {
      hash = new SplittableRandom(hash).nextLong() + key;
    }
    return new SplittableRandom(hash);
  }
}
