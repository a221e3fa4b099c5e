package org.openguide.mapping.memory;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.Rooms;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.map.Solids;
import org.openguide.contracts.memory.Changes;
import org.openguide.contracts.memory.ColourNames;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Look;
import org.openguide.contracts.memory.Recall;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.depth.DepthCloud;
import org.openguide.mapping.objects.ObjectMap;

/**
 * Keeps the scene graph in step with the object map: what was added, what has moved, what has gone
 * and what is merely hidden. Not thread-safe.
 */
public final class SceneMemory {

  /** What is left of a thing's odds when the camera sees through its place. */
  private static final double SEEN_THROUGH = 0.12;

  /** Hiding that depth does not show makes a miss count for less than it seems to. */
  private static final double MISS_TRUST = 0.75;

  private static final Duration RECHECK_EVERY = Duration.ofMinutes(1);
  private static final Look UNSEEN = new Look(List.of(), List.of(), DepthCloud.MAX_RANGE_METRES);

  private final Commonsense commonsense;
  private final ObjectMap objects;
  private final Names names;
  private final HabitBook habits;
  private final Ledger ledger;
  private final RecentLooks recentLooks = new RecentLooks();
  private List<float[]> missedBefore = List.of();
  private List<KnownRoom> knownRooms;
  private @Nullable EarlierShapes earlier;
  private Instant checked = Instant.EPOCH;

  /** Starts from a graph that was saved together with these objects. */
  public SceneMemory(Commonsense commonsense, ObjectMap objects, SceneGraph saved) {
    this.commonsense = commonsense;
    this.objects = objects;
    names = new Names(saved.names());
    habits = new HabitBook(saved.habits());
    ledger = new Ledger(objects, habits, saved.things());
    knownRooms = saved.rooms();
  }

  /** Hears since when the map holds every small shape that depth showed, if it does. */
  public void shapesKeptSince(@Nullable Instant since) {
    recentLooks.shapesKeptSince(since);
  }

  /** Drops a detector's passing mistakes. */
  public void dropGhosts() {
    ledger.dropGhosts();
  }

  /**
   * Starts a search.
   *
   * @param solids the map's, or null while it is empty
   */
  public void beginSearch(
      List<Target> targets, List<Place> places, @Nullable Solids solids, Instant now) {
    if (ledger.searchBegan().plus(Ledger.UNWATCHED).isBefore(now)) {
      earlier = solids == null ? null : new EarlierShapes(solids, now);
    }
    ledger.beginSearch(now);
    missedBefore =
        targets.stream()
            .map(target -> recentLooks.missChances(target, ledger.things(), places, now))
            .toList();
  }

  /**
   * Takes in a frame that the object map has just been given.
   *
   * @param places the map's, or null if the camera stood here before, when a miss adds nothing
   */
  public void look(DepthCloud cloud, @Nullable List<Place> places, Instant now) {
    boolean newViewpoint = places != null;
    if (places != null) {
      recentLooks.add(cloud, places, now);
    }
    Map<Integer, Detection> detections = objects.lastSeen();
    Set<Integer> mapped = new HashSet<>();
    List<Entry> changed = new ArrayList<>();
    for (SeenObject object : objects.judged()) {
      mapped.add(object.id());
      Detection detection = detections.get(object.id());
      if (detection != null) {
        changed.add(see(object, cloud.frame(), detection, now));
      }
    }
    boolean isDue = Duration.between(checked, now).abs().compareTo(RECHECK_EVERY) > 0;
    for (Entry entry : ledger.all()) {
      KnownThing thing = entry.known();
      if (entry.isRetired() || thing.isTold()) {
        continue;
      }
      if (!mapped.contains(thing.id())) {
        ledger.merged(thing, changed);
      } else if (!detections.containsKey(thing.id())
          && (newViewpoint || isDue)
          && missed(entry, cloud, newViewpoint)) {
        changed.add(entry);
      }
    }
    changed.forEach(entry -> ledger.settle(entry, now));
    if (isDue || ledger.isOverfull()) {
      checked = now;
      ledger.tidy(now);
    }
  }

  /**
   * Takes a person's word.
   *
   * @throws BadInputException if it is about a thing that is not known, or the name is unfit
   */
  public void correct(Correction correction, @Nullable Rooms rooms, Instant now) {
    new Corrections(commonsense, ledger, names).apply(correction, rooms, now);
    ledger.tidy(now);
  }

  /** Returns the graph. Without rooms, as when no map was saved, the saved ones stand. */
  public SceneGraph graph(@Nullable Rooms rooms) {
    if (rooms != null) {
      knownRooms = names.rooms(rooms);
    }
    List<KnownThing> carriers =
        ledger.things().stream()
            .filter(thing -> thing.role() == KnownThing.Role.CARRIER && !thing.isGone())
            .toList();
    List<KnownThing> things = new ArrayList<>();
    for (Entry entry : ledger.all()) {
      KnownThing thing = entry.known();
      Integer carrier = thing.carrierId();
      if (!thing.isTold() || carrier == null || ledger.find(carrier).isEmpty()) {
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

  public Recall recall(Rooms rooms, List<Place> places, Instant now) {
    SceneGraph graph = graph(rooms);
    return new Recall(
        graph,
        ledger.searchBegan(),
        now,
        missedBefore,
        earlier == null ? Changes.NONE : earlier.changes(places, graph.things()));
  }

  public Optional<KnownRoom> roomAt(Point2 point, @Nullable Rooms rooms) {
    return rooms == null
        ? Optional.empty()
        : Optional.ofNullable(Names.roomAt(point, rooms)).map(names.rooms(rooms)::get);
  }

  private Entry see(SeenObject object, Frame frame, Detection detection, Instant now) {
    Entry entry =
        ledger
            .find(object.id())
            .orElseGet(
                () ->
                    ledger.add(
                        Entry.of(object.id(), object.label(), object.extent(), UNSEEN, now)));
    KnownThing before = entry.known();
    if (Ledger.isPersonal(before) && Ledger.isOlder(before, Ledger.UNWATCHED, now)) {
      if (isAnotherColour(before, detection.colour())) {
        ledger.retire(entry, now);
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
}
