package org.openguide.benchmark.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.search.Eligibility;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.home.Box;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Kind;
import org.openguide.simulator.home.TargetClasses;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.stepping.SteppingRobot;
import org.openguide.simulator.truth.FindJudge;
import org.openguide.simulator.truth.ReachableFloor;

/**
 * A home as the robot first maps it. It is the same for every strategy and every protocol, and
 * depends on the run's seed and its own number alone.
 *
 * @param belongings five small things, each the only one of its class and colour. One of them has
 *     no carrier, and is not in the home yet
 * @param withheld a thing whose whole class has been taken out of the home, if any class could be
 * @param dock where the tour and each day's first search begin
 */
record Task(
    int number,
    int homeNumber,
    Home home,
    ReachableFloor floor,
    List<Thing> belongings,
    @Nullable Thing withheld,
    Pose2 dock,
    long seed) {
  static final int BELONGINGS = 5;

  /** Returns nothing if the home has no room for five things that the robot could find. */
  static Optional<Task> draw(int number, int homeNumber, Home original, long runSeed) {
    RandomGenerator random =
        new SplittableRandom(new SplittableRandom(runSeed).nextLong() + number);
    ReachableFloor floor = ReachableFloor.ofRobot(original);
    Eligibility eligibility = new Eligibility(original, floor, new FindJudge(original));
    List<String> classes = new ArrayList<>(TargetClasses.SMALL);
    Collections.shuffle(classes, random);
    Thing withheld = withhold(classes, original, eligibility, random);
    Home home = original;
    if (withheld != null) {
      classes.remove(withheld.label());
      for (Thing same : original.thingsCalled(withheld.label())) {
        home = home.without(same.id());
      }
      Collections.shuffle(classes, random);
    }
    Placer placer = new Placer(eligibility, random);
    List<Thing> belongings = new ArrayList<>();
    int added = random.nextInt(BELONGINGS);
    int id = original.unusedId();
    for (int i = 0; i < classes.size() && belongings.size() < BELONGINGS; i++, id += 2) {
      List<Colour> colours = new ArrayList<>(List.of(Colour.values()));
      home.thingsCalled(classes.get(i)).forEach(other -> colours.remove(other.colour()));
      if (colours.isEmpty()) {
        continue;
      }
      Thing made =
          make(classes.get(i), original, random)
              .copy(id, colours.get(random.nextInt(colours.size())));
      Thing own =
          placer.place(made, placer.carriers(home, _ -> true), home, List.of()).orElse(null);
      if (own == null) {
        continue;
      }
      List<Colour> others = List.copyOf(EnumSet.complementOf(EnumSet.of(own.colour())));
      Colour other = others.get(random.nextInt(others.size()));
      Home furnished = belongings.size() == added ? home : home.with(own);
      Optional<Thing> distractor =
          placer.place(
              made.copy(id + 1, other), placer.carriers(home, _ -> true), furnished, List.of());
      if (distractor.isPresent()) {
        home = furnished.with(distractor.get());
        belongings.add(
            belongings.size() == added ? own.movedTo(new Point3(0, 0, 0), Thing.NO_CARRIER) : own);
      }
    }
    int[] cells = floor.cells().toArray();
    if (belongings.size() < BELONGINGS) {
      return Optional.empty();
    }
    Pose2 dock =
        Pose2.at(
            floor.grid().centre(cells[random.nextInt(cells.length)]),
            random.nextDouble(2 * Math.PI));
    return Optional.of(
        new Task(
            number,
            homeNumber,
            home,
            floor,
            List.copyOf(belongings),
            withheld,
            dock,
            random.nextLong()));
  }

  /** Returns numbers for one purpose, unrelated to those for any other. */
  RandomGenerator random(String purpose) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose.hashCode());
  }

  Eligibility eligibility() {
    return new Eligibility(home, floor, new FindJudge(home));
  }

  /** Returns a robot whose detector makes the same mistakes all through the task. */
  SteppingRobot robot(Home now, Pose2 start) {
    return new SteppingRobot(now, start, Perception.MODELLED, random("camera").nextLong());
  }

  private static @Nullable Thing withhold(
      List<String> classes, Home home, Eligibility eligibility, RandomGenerator random) {
    for (String label : classes) {
      List<Thing> instances = new ArrayList<>(home.thingsCalled(label));
      Collections.shuffle(instances, random);
      for (Thing thing : instances) {
        if (eligibility.holdsFor(thing)) {
          return thing;
        }
      }
    }
    return null;
  }

  /** Copies one that the home has, or else makes one of the usual size. */
  private static Thing make(String label, Home home, RandomGenerator random) {
    List<Thing> own = home.thingsCalled(label);
    if (!own.isEmpty()) {
      return own.get(random.nextInt(own.size()));
    }
    Kind kind = Kind.of(label).orElseThrow();
    Box bounds =
        Box.at(
            new Pose2(0, 0, random.nextDouble(2 * Math.PI)),
            kind.width(),
            kind.depth(),
            0,
            kind.height());
    return Thing.of(0, label, Colour.WHITE, kind.shape(), bounds, List.of(), Thing.NO_CARRIER);
  }
}
