package org.openguide.mapping.memory;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.ColourNames;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Look;
import org.openguide.contracts.memory.PlaceName;
import org.openguide.contracts.memory.Recall;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.ObjectMap;

/**
 * Keeps the scene graph in step with the object map: what was added, what has moved and what has
 * gone. It takes out of that map what has gone, so that both stay bounded. Not thread-safe.
 */
public final class SceneMemory {
  static final int MAX_THINGS = 2000;

  /** What is left of a thing's odds when the camera sees through its place. */
  private static final double SEEN_THROUGH = 0.12;

  /** Hiding that depth does not show makes a miss count for less than it seems to. */
  private static final double MISS_TRUST = 0.75;

  /** Below this, a thing of the same look that turns up elsewhere is taken to be the same one. */
  private static final double LIKELY_MOVED = 0.3;

  private static final double TOLD_WITHIN_METRES = 1.2;
  private static final Duration UNWATCHED = Duration.ofHours(1);
  private static final Duration DOUBTS_LAST = Duration.ofDays(7);
  private static final Duration ABSENCES_LAST = Duration.ofDays(30);
  private static final Duration RECHECK_EVERY = Duration.ofMinutes(1);

  private final Commonsense commonsense;
  private final ObjectMap objects;
  private final Map<Integer, Entry> entries = new LinkedHashMap<>();
  private final Names names;
  private final HabitBook habits;
  private final RecentLooks recentLooks = new RecentLooks();
  private List<float[]> missedBefore = List.of();
  private List<KnownRoom> knownRooms;
  private Instant searchBegan = Instant.EPOCH;
  private Instant checked = Instant.EPOCH;

  /** Starts from a graph that was saved together with these objects. */
  public SceneMemory(Commonsense commonsense, ObjectMap objects, SceneGraph saved) {
    this.commonsense = commonsense;
    this.objects = objects;
    saved.things().forEach(thing -> entries.put(thing.id(), new Entry(thing)));
    saved.things().stream().filter(KnownThing::isGone).forEach(thing -> objects.forget(thing.id()));
    names = new Names(saved.names());
    habits = new HabitBook(saved.habits());
    knownRooms = saved.rooms();
  }

  public void beginSearch(List<Target> targets, List<Place> places, Instant now) {
    searchBegan = now;
    List<KnownThing> things = entries.values().stream().map(Entry::known).toList();
    missedBefore =
        targets.stream()
            .map(target -> recentLooks.missChances(target, things, places, now))
            .toList();
  }

  public Recall recall(Rooms rooms, Instant now) {
    return new Recall(graph(rooms), searchBegan, now, missedBefore);
  }

  public Optional<KnownRoom> roomAt(Point2 point, @Nullable Rooms rooms) {
    return rooms == null
        ? Optional.empty()
        : Optional.ofNullable(Names.roomAt(point, rooms)).map(names.rooms(rooms)::get);
  }

  /**
   * Takes in a frame that the object map has just been given.
   *
   * @param places the map's, or null if the camera stood here before, when a miss adds nothing
   */
  public void look(
      DepthCloud cloud, List<Detection> detections, @Nullable List<Place> places, Instant now) {
    boolean newViewpoint = places != null;
    if (places != null) {
      recentLooks.add(cloud, places, now);
    }
    Map<Integer, PixelBox> boxes = objects.lastSeen();
    Set<Integer> mapped = new HashSet<>();
    List<Entry> changed = new ArrayList<>();
    for (SeenObject object : objects.judged()) {
      mapped.add(object.id());
      PixelBox box = boxes.get(object.id());
      if (box != null) {
        detections.stream()
            .filter(detection -> detection.box().equals(box))
            .findFirst()
            .ifPresent(detection -> changed.add(see(object, cloud.frame(), detection, now)));
      }
    }
    boolean isDue = Duration.between(checked, now).abs().compareTo(RECHECK_EVERY) > 0;
    for (Entry entry : List.copyOf(entries.values())) {
      KnownThing thing = entry.known();
      if (entry.isRetired() || thing.isTold() || boxes.containsKey(thing.id())) {
        continue;
      }
      if (!mapped.contains(thing.id())) {
        merged(thing, changed);
      } else if ((newViewpoint || isDue) && missed(entry, cloud, newViewpoint)) {
        changed.add(entry);
      }
    }
    changed.forEach(entry -> settle(entry, now));
    if (isDue || entries.size() > MAX_THINGS) {
      checked = now;
      tidy(now);
    }
  }

  /**
   * Takes a person's word.
   *
   * @throws BadInputException if it is about a thing that is not known, or the name is unfit
   */
  public void correct(Correction correction, @Nullable Rooms rooms, Instant now) {
    switch (correction) {
      case Correction.NameRoom(String name, Point2 inside) ->
          names.add(new PlaceName(Names.checked(name), inside, true), rooms);
      case Correction.NamePlace(String name, Point2 at) ->
          names.add(new PlaceName(Names.checked(name), at, false), rooms);
      case Correction.NameThing(String name, int id) -> {
        Entry entry = entry(id);
        unname(Names.checked(name));
        entry.name(name.strip());
      }
      case Correction.Put put -> put(put, now);
      case Correction.Move(int id, Point3 at) -> putElsewhere(entry(id), at, now);
      case Correction.Relabel(int id, String label) ->
          entry(id).relabel(Names.checked(label).toLowerCase(Locale.ROOT), commonsense);
      case Correction.Gone(int id) -> retire(entry(id), now);
      case Correction.Unname(String name) -> unname(name);
    }
  }

  /** Returns the graph. Without rooms, as just after a restart, the saved ones stand. */
  public SceneGraph graph(@Nullable Rooms rooms) {
    if (rooms != null) {
      knownRooms = names.rooms(rooms);
    }
    List<KnownThing> carriers =
        entries.values().stream()
            .map(Entry::known)
            .filter(thing -> thing.role() == KnownThing.Role.CARRIER && !thing.isGone())
            .toList();
    List<KnownThing> things = new ArrayList<>();
    for (Entry entry : entries.values()) {
      KnownThing thing = entry.known();
      Integer carrier = thing.carrierId();
      if (!thing.isTold() || carrier == null || !entries.containsKey(carrier)) {
        carrier =
            thing.role() == KnownThing.Role.CARRIER ? null : Supports.carrierOf(thing, carriers);
      }
      things.add(
          entry.placed(
              carrier,
              rooms == null ? thing.roomId() : Names.roomAt(thing.position().onFloor(), rooms)));
    }
    return new SceneGraph(knownRooms, things, names.all(), habits.all());
  }

  private Entry see(SeenObject object, Frame frame, Detection detection, Instant now) {
    Look unseen = new Look(List.of(), List.of(), DepthCloud.MAX_RANGE_METRES);
    Entry entry =
        entries.computeIfAbsent(
            object.id(), id -> Entry.of(id, object.label(), object.extent(), unseen, now));
    KnownThing before = entry.known();
    if (isPersonal(before) && isOlder(before, UNWATCHED, now)) {
      if (isAnotherColour(before, detection.colour())) {
        retire(entry, now);
        return entry;
      }
      habits.kept(before, now);
    }
    entry.judged(object, commonsense);
    entry.seen(frame, detection, now);
    return entry;
  }

  /** Tells whether something of a quite different colour has taken a thing's place. */
  private static boolean isAnotherColour(KnownThing thing, @Nullable String seen) {
    String known = thing.colour();
    return seen != null
        && known != null
        && thing.look().chanceOf(known) > 0.9
        && !ColourNames.areNeighbours(known, seen)
        && thing.look().colours().stream().noneMatch(view -> view.colour().equals(seen));
  }

  /** Weighs a look that did not detect a thing, and tells whether it counted. */
  private static boolean missed(Entry entry, DepthCloud cloud, boolean newViewpoint) {
    KnownThing thing = entry.known();
    Extent box = thing.extent();
    Vacancy vacancy = Vacancy.of(box, cloud);
    if (vacancy == Vacancy.EMPTY) {
      entry.refute(SEEN_THROUGH);
      return true;
    }
    if (vacancy != Vacancy.UNCLEAR || !newViewpoint || thing.role() != KnownThing.Role.PORTABLE) {
      return false;
    }
    Point3 camera = cloud.frame().cameraToWorld().translation();
    Point3 at = box.centre();
    double chance =
        new Detectability(0.8 * box.breadth(), Math.max(0.005, box.height()))
            .chance(camera.onFloor().distanceTo(at.onFloor()), camera.z() - box.minZ());
    entry.missed(Place.side(camera.x() - at.x(), camera.y() - at.y()), MISS_TRUST * chance);
    return true;
  }

  /** The map has found a thing to be a part of one that it sees now. */
  private void merged(KnownThing part, List<Entry> seen) {
    entries.remove(part.id());
    seen.stream()
        .max(
            Comparator.comparingDouble(
                whole ->
                    whole.known().extent().padded(0.05).sharedVolume(part.extent().padded(0.05))))
        .ifPresent(whole -> whole.follow(part, whole.known().cameFrom()));
  }

  /** Draws the conclusions from a change to one thing. */
  private void settle(Entry entry, Instant now) {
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

  private void move(Entry from, Entry to, Instant now) {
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

  private void put(Correction.Put put, Instant now) {
    Target target = put.thing();
    List<Entry> named = where(thing -> thing.isNamed(target.phrase()));
    List<Entry> earlier =
        named.isEmpty()
            ? where(thing -> !thing.isGone() && Queries.isSurely(thing, target))
            : named;
    // Of several that fit the words, nobody knows which one was meant.
    if (earlier.size() == 1) {
      putElsewhere(earlier.getFirst(), put.position(), now).placed(put.carrierId(), null);
      return;
    }
    List<Look.ColourView> colours =
        ColourNames.of(target).stream()
            .flatMap(
                colour ->
                    IntStream.range(-1, 2)
                        .mapToObj(side -> new Look.ColourView(colour, 2.0 * side)))
            .toList();
    Look look = new Look(colours, List.of(), DepthCloud.MAX_RANGE_METRES);
    Entry told = told(target.profile().name(), look, put.position(), now);
    told.placed(put.carrierId(), null);
    earlier.stream().filter(old -> old.known().isTold()).forEach(old -> move(old, told, now));
  }

  private Entry putElsewhere(Entry entry, Point3 at, Instant now) {
    Entry told = told(entry.known().label(), entry.known().look(), at, now);
    move(entry, told, now);
    return told;
  }

  private Entry told(String label, Look look, Point3 at, Instant now) {
    int id = Math.min(0, entries.keySet().stream().min(Integer::compare).orElse(0)) - 1;
    Entry told =
        Entry.of(id, label, new Extent(at.x(), at.y(), at.z(), at.x(), at.y(), at.z()), look, now);
    told.relabel(null, commonsense);
    entries.put(id, told);
    return told;
  }

  private List<Entry> where(Predicate<KnownThing> test) {
    return entries.values().stream().filter(entry -> test.test(entry.known())).toList();
  }

  private void retire(Entry entry, Instant now) {
    KnownThing thing = entry.known();
    if (!entry.isRetired() && isPersonal(thing)) {
      habits.left(thing, now);
    }
    entry.retire();
    objects.forget(thing.id());
  }

  /** Drops old doubts and absences, and beyond the limit whatever matters least. */
  private void tidy(Instant now) {
    List<KnownThing> things = entries.values().stream().map(Entry::known).toList();
    for (KnownThing thing : things) {
      if (thing.name() == null
          && !thing.isBelieved()
          && isOlder(
              thing, thing.isGone() && isPersonal(thing) ? ABSENCES_LAST : DOUBTS_LAST, now)) {
        drop(thing);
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
        .forEach(this::drop);
  }

  private void drop(KnownThing thing) {
    entries.remove(thing.id());
    objects.forget(thing.id());
  }

  private void unname(String name) {
    names.remove(name.strip());
    where(thing -> thing.isNamed(name)).forEach(entry -> entry.name(null));
  }

  private Entry entry(int id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      throw new BadInputException("no thing with the id " + id + " is remembered");
    }
    return entry;
  }

  /** What the search under way has itself seen is left to that search to judge. */
  private boolean isRemembered(KnownThing thing, Instant now) {
    return thing.lastSeen().isBefore(searchBegan) || isOlder(thing, UNWATCHED, now);
  }

  /** Tells whether it is a portable thing that is known well enough to be followed about. */
  private static boolean isPersonal(KnownThing thing) {
    return thing.role() == KnownThing.Role.PORTABLE
        && thing.kinds().getOrDefault(thing.label(), 0.0) >= Recollection.SURE;
  }

  private static boolean isOlder(KnownThing thing, Duration age, Instant now) {
    return thing.lastSeen().plus(age).isBefore(now);
  }
}
