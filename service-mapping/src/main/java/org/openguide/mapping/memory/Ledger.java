package org.openguide.mapping.memory;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.mapping.objects.ObjectMap;

/**
 * The remembered things, and the rules by which one is taken to have gone, to have moved, or to be
 * no longer worth keeping. What it drops it also takes out of the object map.
 */
final class Ledger {
  static final int MAX_THINGS = 2000;
  static final Duration UNWATCHED = Duration.ofHours(1);

  /** Below this, a thing of the same look that turns up elsewhere is taken to be the same one. */
  private static final double LIKELY_MOVED = 0.3;

  private static final double TOLD_WITHIN_METRES = 1.2;
  private static final Duration DOUBTS_LAST = Duration.ofDays(7);
  private static final Duration ABSENCES_LAST = Duration.ofDays(30);

  private static final int MISSES_OF_A_GHOST = 3;
  private static final int MOST_SEEN_ONCE = 200;

  private final ObjectMap objects;
  private final HabitBook habits;
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();
  private Instant searchBegan = Instant.EPOCH;

  Ledger(ObjectMap objects, HabitBook habits, List<KnownThing> saved) {
    this.objects = objects;
    this.habits = habits;
    saved.forEach(thing -> add(new Entry(thing)));
    saved.stream().filter(KnownThing::isGone).forEach(thing -> objects.forget(thing.id()));
  }

  void beginSearch(Instant now) {
    searchBegan = now;
  }

  Instant searchBegan() {
    return searchBegan;
  }

  Entry add(Entry entry) {
    entries.put(entry.known().id(), entry);
    return entry;
  }

  Optional<Entry> find(int id) {
    return Optional.ofNullable(entries.get(id));
  }

  List<Entry> all() {
    return List.copyOf(entries.values());
  }

  List<KnownThing> things() {
    return entries.values().stream().map(Entry::known).toList();
  }

  boolean isOverfull() {
    return entries.size() > MAX_THINGS;
  }

  /** Hears that the map has found a thing to be a part of another, perhaps one that it sees now. */
  void merged(KnownThing part, List<Entry> seen) {
    entries.remove(part.id());
    ToDoubleFunction<Entry> shared =
        whole -> whole.known().extent().padded(0.05).sharedVolume(part.extent().padded(0.05));
    seen.stream()
        .filter(whole -> shared.applyAsDouble(whole) > 0)
        .max(Comparator.comparingDouble(shared))
        .ifPresent(whole -> whole.follow(part, whole.known().cameFrom()));
  }

  /** Draws the conclusions from a change to one thing. */
  void settle(Entry entry, Instant now) {
    KnownThing thing = entry.known();
    if (thing.isGone() && isRemembered(thing, now)) {
      retire(entry, now);
    }
    if (!isPersonal(thing) || !entries.containsKey(thing.id())) {
      return;
    }
    for (Entry other : entries.values()) {
      if (hasBecome(other.known(), thing, now) || hasBecome(thing, other.known(), now)) {
        boolean isLater = other.known().lastSeen().isAfter(thing.lastSeen());
        move(isLater ? entry : other, isLater ? other : entry, now);
        return;
      }
    }
  }

  private boolean hasBecome(KnownThing earlier, KnownThing later, Instant now) {
    if (!earlier.label().equals(later.label())
        || later.isTold()
        || !later.lastSeen().isAfter(earlier.lastSeen())
        || !later.isBelieved()) {
      return false;
    }
    if (earlier.isTold() && earlier.position().distanceTo(later.position()) < TOLD_WITHIN_METRES) {
      return earlier.colour() == null || earlier.colour().equals(later.colour());
    }
    return earlier.unrefuted() < LIKELY_MOVED
        && isPersonal(earlier)
        && isRemembered(earlier, now)
        && later.cameFrom() == null
        && later.firstSeen().isAfter(earlier.lastSeen())
        && Objects.equals(earlier.colour(), later.colour());
  }

  void move(Entry from, Entry to, Instant now) {
    KnownThing earlier = from.known();
    boolean isConfirmed =
        earlier.isTold()
            && !earlier.isGone()
            && earlier.position().distanceTo(to.known().position()) < TOLD_WITHIN_METRES;
    if (!isConfirmed) {
      retire(from, now);
    }
    entries.remove(earlier.id());
    to.follow(earlier, isConfirmed ? earlier.cameFrom() : earlier.position());
  }

  void retire(Entry entry, Instant now) {
    KnownThing thing = entry.known();
    if (!entry.isRetired() && isPersonal(thing)) {
      habits.left(thing, now);
    }
    entry.retire();
    objects.forget(thing.id());
  }

  /** Drops old doubts and absences, and beyond the limit whatever matters least. */
  void tidy(Instant now) {
    for (KnownThing thing : things()) {
      if (thing.name() == null
          && !thing.isBelieved()
          && isOlder(
              thing, thing.isGone() && isPersonal(thing) ? ABSENCES_LAST : DOUBTS_LAST, now)) {
        drop(thing.id());
      }
    }
    entries.values().stream()
        .map(Entry::known)
        .sorted(
            Comparator.comparing((KnownThing thing) -> thing.name() != null)
                .thenComparing(KnownThing::isBelieved)
                .thenComparing(thing -> thing.role() == KnownThing.Role.CARRIER)
                .thenComparing(KnownThing::lastSeen))
        .limit(Math.max(0, entries.size() - MAX_THINGS))
        .toList()
        .forEach(thing -> drop(thing.id()));
  }

  /**
   * Drops the doubtful things that one view showed and later ones did not, and past a limit the
   * oldest of those that nobody has looked for again.
   */
  void dropGhosts() {
    Map<Integer, Integer> misses = objects.missesOfSeenOnce();
    List<Integer> unchecked = new ArrayList<>();
    misses.forEach(
        (id, count) -> {
          Entry entry = entries.get(id);
          if (entry != null && matters(entry.known())) {
            return;
          }
          if (count >= MISSES_OF_A_GHOST) {
            drop(id);
          } else {
            unchecked.add(id);
          }
        });
    unchecked.subList(0, Math.max(0, unchecked.size() - MOST_SEEN_ONCE)).forEach(this::drop);
  }

  /** Tells whether someone has spoken of it or taught it, or may have been told of it. */
  private static boolean matters(KnownThing thing) {
    return thing.isBelieved()
        || TaughtThing.isLabel(thing.label())
        || thing.name() != null
        || thing.givenLabel() != null
        || thing.cameFrom() != null;
  }

  private void drop(int id) {
    entries.remove(id);
    objects.forget(id);
  }

  /** What the search under way has itself seen is left to that search to judge. */
  private boolean isRemembered(KnownThing thing, Instant now) {
    return thing.lastSeen().isBefore(searchBegan) || isOlder(thing, UNWATCHED, now);
  }

  /** Tells whether it is a portable thing that is known well enough to be followed about. */
  static boolean isPersonal(KnownThing thing) {
    return thing.role() == KnownThing.Role.PORTABLE
        && thing.kinds().getOrDefault(thing.label(), 0.0) >= Recollection.SURE;
  }

  static boolean isOlder(KnownThing thing, Duration age, Instant now) {
    return thing.lastSeen().plus(age).isBefore(now);
  }

  List<Entry> where(Predicate<KnownThing> test) {
    return entries.values().stream().filter(entry -> test.test(entry.known())).toList();
  }

  Entry entry(int id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      throw new BadInputException("no thing with the id " + id + " is remembered");
    }
    return entry;
  }
}
