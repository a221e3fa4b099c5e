package org.openguide.benchmark.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.home.Room;
import org.openguide.simulator.home.Thing;

/**
 * One search of a task.
 *
 * @param home as it is then
 * @param byColour whether the request names the thing's colour
 * @param isNewDay whether a day has passed since the last, with the robot back at its dock
 */
record Errand(Home home, Thing thing, boolean byColour, boolean isNewDay) {
  private static final int HABIT_MOVES = 20;
  private static final int FAVOURITES = 3;
  private static final double TO_A_FAVOURITE = 0.8;

  /** Returns a task's searches, or none if its home does not allow them. */
  static List<Errand> draw(Task task, Protocol protocol) {
    RandomGenerator random = task.random(protocol.key());
    Thing withheld = task.withheld();
    return switch (protocol) {
      case MOVED -> moved(task, new Placer(task.eligibility(), random), random);
      case HABITS -> habits(task, new Placer(task.eligibility(), random), random);
      case UNSEEN ->
          withheld == null || !task.eligibility().in(task.home().with(withheld)).holdsFor(withheld)
              ? List.of()
              : List.of(new Errand(task.home().with(withheld), withheld, false, true));
    };
  }

  String words() {
    return byColour
        ? "the " + thing.colour().spoken() + " " + thing.label()
        : "the " + thing.label();
  }

  private static List<Errand> moved(Task task, Placer placer, RandomGenerator random) {
    Home home = task.home();
    List<Thing> moved = new ArrayList<>();
    int withinRooms = (Task.BELONGINGS - 1) / 2;
    for (Thing thing : task.belongings()) {
      Optional<Room> room =
          thing.carrierId() == Thing.NO_CARRIER ? Optional.empty() : roomOf(thing, home);
      Predicate<Thing> inRoom =
          carrier -> room.isPresent() && roomOf(carrier, task.home()).equals(room);
      Predicate<Thing> isOther = carrier -> carrier.id() != thing.carrierId();
      // A room with no other carrier passes its turn to the next thing.
      List<Thing> near = placer.carriers(home, inRoom.and(isOther));
      List<Thing> far = placer.carriers(home, inRoom.negate().and(isOther));
      List<Thing> carriers =
          (withinRooms > 0 ? Stream.of(near, far) : Stream.of(far, near))
              .flatMap(List::stream)
              .toList();
      Thing placed = placer.place(thing, carriers, home, moved).orElse(null);
      if (placed == null) {
        return List.of();
      }
      withinRooms -= near.stream().anyMatch(carrier -> carrier.id() == placed.carrierId()) ? 1 : 0;
      home = home.with(placed);
      moved.add(placed);
    }
    Collections.shuffle(moved, random);
    List<Errand> errands = new ArrayList<>();
    for (Thing thing : moved) {
      errands.add(new Errand(home, thing, true, errands.isEmpty()));
    }
    return errands;
  }

  private static List<Errand> habits(Task task, Placer placer, RandomGenerator random) {
    Home home = task.home();
    Thing first =
        task.belongings().stream()
            .filter(one -> one.carrierId() != Thing.NO_CARRIER)
            .findFirst()
            .orElseThrow();
    Set<Integer> favourites = new HashSet<>();
    for (Thing carrier : placer.carriers(home, _ -> true)) {
      if (favourites.size() < FAVOURITES
          && placer.place(first, List.of(carrier), home, List.of()).isPresent()) {
        favourites.add(carrier.id());
      }
    }
    List<Errand> errands = new ArrayList<>();
    Thing thing = first;
    while (errands.size() < HABIT_MOVES && favourites.size() == FAVOURITES) {
      int from = thing.carrierId();
      List<Thing> liked =
          placer.carriers(
              home, carrier -> carrier.id() != from && favourites.contains(carrier.id()));
      List<Thing> others =
          placer.carriers(
              home, carrier -> carrier.id() != from && !favourites.contains(carrier.id()));
      List<Thing> carriers =
          (random.nextDouble() < TO_A_FAVOURITE
                  ? Stream.of(liked, liked, others)
                  : Stream.of(others, liked))
              .flatMap(List::stream)
              .toList();
      thing = placer.place(thing, carriers, home, List.of()).orElse(null);
      if (thing == null) {
        return List.of();
      }
      errands.add(new Errand(home.with(thing), thing, true, true));
    }
    return errands;
  }

  private static Optional<Room> roomOf(Thing thing, Home home) {
    return home.roomAt(thing.bounds().centre().onFloor());
  }
}
