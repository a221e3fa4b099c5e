package org.openguide.mapping.memory;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.openguide.contracts.memory.Habit;
import org.openguide.contracts.memory.KnownThing;

/** Counts where each portable thing gets left, and how often it stays there. */
final class HabitBook {
  private static final int MAX_HABITS = 300;
  private static final int MAX_HAUNTS = 12;
  private static final double SAME_HAUNT_METRES = 0.4;

  /** Each new stay leaves this much of the older ones' weight, so that habits can change. */
  private static final double RETAINED = 0.97;

  private final List<Habit> habits;

  HabitBook(List<Habit> habits) {
    this.habits = new ArrayList<>(habits);
  }

  List<Habit> all() {
    return habits;
  }

  /** Notes that a thing was still in its place. */
  void kept(KnownThing thing, Instant now) {
    Habit old = take(thing, now);
    put(
        new Habit(
            old.label(),
            old.colour(),
            old.haunts(),
            RETAINED * old.kept() + 1,
            RETAINED * old.left(),
            now));
  }

  /** Notes that a thing has gone from a place where it had been left. */
  void left(KnownThing thing, Instant now) {
    Habit old = take(thing, now);
    List<Habit.Haunt> haunts = new ArrayList<>();
    double weight = 1;
    for (Habit.Haunt haunt : old.haunts()) {
      if (haunt.position().distanceTo(thing.position()) < SAME_HAUNT_METRES) {
        weight += RETAINED * haunt.weight();
      } else {
        haunts.add(new Habit.Haunt(haunt.position(), RETAINED * haunt.weight()));
      }
    }
    haunts.add(new Habit.Haunt(thing.position(), weight));
    haunts.sort(Comparator.comparingDouble(haunt -> -haunt.weight()));
    // The newest place is always kept, or a full list could never learn one.
    if (haunts.size() > MAX_HAUNTS) {
      haunts.remove(
          haunts.getLast().position().equals(thing.position()) ? MAX_HAUNTS - 1 : MAX_HAUNTS);
    }
    put(
        new Habit(
            old.label(),
            old.colour(),
            haunts,
            RETAINED * old.kept(),
            RETAINED * old.left() + 1,
            now));
  }

  private Habit take(KnownThing thing, Instant now) {
    String colour = thing.colour();
    for (int i = 0; i < habits.size(); i++) {
      if (habits.get(i).label().equals(thing.label())
          && Objects.equals(habits.get(i).colour(), colour)) {
        return habits.remove(i);
      }
    }
    return new Habit(thing.label(), colour, List.of(), 0, 0, now);
  }

  private void put(Habit habit) {
    habits.add(habit);
    if (habits.size() > MAX_HABITS) {
      habits.removeFirst();
    }
  }
}
