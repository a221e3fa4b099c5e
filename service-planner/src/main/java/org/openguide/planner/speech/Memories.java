package org.openguide.planner.speech;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.contracts.search.Preferences;
import org.openguide.planner.recall.Visit;

/** The sentences that tell of what is remembered. Each gives the age of what it claims. */
public final class Memories {
  private static final double SMALLEST_ROOM_SQUARE_METRES = 3;
  private static final double NEAR_METRES = 1.2;
  private static final double ON_THE_FLOOR_METRES = 0.12;
  private static final double DOUBTED_BELOW = 0.5;
  private static final int MOST_LISTED = 8;

  private final SceneGraph graph;
  private final Instant now;

  public Memories(SceneGraph graph, Instant now) {
    this.graph = graph;
    this.now = now;
  }

  /** Returns "the study", "your corner" or "Dad's chair" for a name as it was given. */
  public static String spoken(String name) {
    if (name.matches("(?i)(my|our) .*")) {
      return "your" + name.substring(name.indexOf(' '));
    }
    if (name.matches("\\S+['’]s .*")) {
      return Words.capitalised(name);
    }
    return "the " + name.replaceFirst("(?i)^the ", "");
  }

  /** Returns "just now" or "two hours ago". */
  public static String age(Duration age) {
    long[] minutes = {365 * 1440, 30 * 1440, 7 * 1440, 1440, 60, 1};
    String[] units = {"year", "month", "week", "day", "hour", "minute"};
    for (int unit = 0; unit < units.length; unit++) {
      if (age.toMinutes() >= minutes[unit]) {
        long count = Math.round(age.toMinutes() / (double) minutes[unit]);
        String amount = units[unit].equals("hour") ? "an" : "a";
        return (count == 1
                ? amount + " " + units[unit]
                : Answers.number(count) + " " + units[unit] + "s")
            + " ago";
      }
    }
    return "just now";
  }

  public static List<KnownRoom> roomsWorthNaming(SceneGraph graph) {
    return graph.rooms().stream()
        .filter(room -> room.squareMetres() >= SMALLEST_ROOM_SQUARE_METRES || room.name() != null)
        .toList();
  }

  public static String leading(Visit visit) {
    return "I will lead you to "
        + visit.stops().stream().map(Memories::nameOf).collect(Collectors.joining(", then "))
        + ".";
  }

  public static String nameOf(Visit.Stop stop) {
    return switch (stop) {
      case Visit.Stop.InRoom room -> spoken(room.name());
      case Visit.Stop.AtPlace place -> spoken(place.name());
      case Visit.Stop.ByThing thing -> Words.theThing(thing.target());
    };
  }

  /**
   * Answers "where is it?".
   *
   * @param others all that memory offered for it
   * @param person null if it is not known where they are
   */
  public String where(
      Visit.Stop stop, List<Recollection> others, @Nullable Pose2 person, Preferences preferences) {
    String way =
        person == null ? "" : Directions.towards(person, stop.position(), preferences.units());
    if (!(stop instanceof Visit.Stop.ByThing(Target target, Recollection best))) {
      return person == null
          ? "I know " + nameOf(stop) + ", but I must turn round once to get my bearings."
          : Words.capitalised(nameOf(stop)) + " is " + way + ".";
    }
    String said = lastKnown(target, best);
    if (preferences.detail() == Preferences.Detail.BRIEF) {
      return said;
    }
    return said
        + (person == null ? "" : " That is " + way + ".")
        + others.stream()
            .skip(1)
            .filter(other -> other.match() >= Recollection.SURE && !other.thing().isTold())
            .filter(other -> !place(other.thing()).equals(place(best.thing())))
            .findFirst()
            .map(
                other ->
                    " I also saw "
                        + (Words.isPlural(target) ? "some " : "one ")
                        + seen(other.thing())
                        + ".")
            .orElse("");
  }

  private String lastKnown(Target target, Recollection best) {
    KnownThing thing = best.thing();
    String name = Words.theThing(target);
    String claim =
        thing.isTold()
            ? "I was told %s that %s %s%s."
                .formatted(ageOf(thing), name, Words.is(target), place(thing))
            : (best.match() < Recollection.SURE ? "I think I saw " : "I last saw ")
                + name
                + " "
                + seen(thing)
                + ".";
    return claim
        + (thing.unrefuted() < DOUBTED_BELOW ? " I have looked there since, in vain." : "");
  }

  /**
   * Tells of a thing at whose place the person now stands, and which the robot has not just seen.
   */
  public String unconfirmed(
      Target target, KnownThing thing, Pose2 person, Preferences preferences) {
    String claim =
        thing.isTold()
            ? "This is where I was told that %s %s"
                .formatted(Words.theThing(target), Words.is(target))
            : "This is where I saw %s %s".formatted(Words.theThing(target), ageOf(thing));
    return "%s: %s%s. %s"
        .formatted(
            claim,
            Directions.towards(person, thing.position().onFloor(), preferences.units()),
            thing.isTold() ? "" : ", " + Directions.height(thing.position().z()),
            (thing.isGone()
                    ? "The place looks empty now."
                    : "I have not seen " + (Words.isPlural(target) ? "them" : "it") + " just now.")
                + " Ask me to find "
                + (Words.isPlural(target) ? "them" : "it")
                + ", and I will search.");
  }

  public static String notSeen(Target target) {
    return "I do not remember where " + Words.theThing(target) + " " + Words.is(target) + ".";
  }

  public static String noted(Target target, String place) {
    return "I will remember that %s %s %s."
        .formatted(Words.theThing(target), Words.is(target), place);
  }

  public static String relabelled(String wrong, Target right) {
    return "Thank you. What I took for %s is %s."
        .formatted(Words.some(wrong), Words.some(right.label()));
  }

  public String noSuchRoom(Target room) {
    String known = rooms();
    return "I do not know which room is %s.%s Say learn my home, or tell me its name when we are in it."
        .formatted(spoken(room.phrase()), known.isEmpty() ? "" : " I know " + known + ".");
  }

  public String whichOne(String landmark, List<KnownThing> candidates) {
    List<String> options = candidates.stream().map(this::at).distinct().limit(4).toList();
    return "I know more than one %s. %s"
        .formatted(
            landmark,
            options.size() > 1
                ? "Tell me again, with which: " + Words.list(options, "or") + "."
                : "Tell me again when we stand by the one you mean.");
  }

  /** Sums up a tour. */
  public String learned() {
    String known = rooms();
    return "I have looked round. I know %s%d things."
        .formatted(known.isEmpty() ? "" : known + ", with ", graph.believed().size());
  }

  /** Returns "on the side table in the hall". */
  public String at(KnownThing support) {
    boolean carries = support.role() == KnownThing.Role.CARRIER;
    String words =
        support.name() != null
            ? (carries ? "on " : "by ") + spoken(support.name())
            : carries ? Words.on(support.label()) : "by the " + support.label();
    return words + room(support);
  }

  private String seen(KnownThing thing) {
    return ageOf(thing) + place(thing);
  }

  private String ageOf(KnownThing thing) {
    return age(Duration.between(thing.lastSeen(), now));
  }

  /** Returns what it is on or near, and its room, each after a space. */
  private String place(KnownThing thing) {
    Optional<KnownThing> carrier = graph.carrierOf(thing).filter(KnownThing::isBelieved);
    if (carrier.isPresent()) {
      return " " + at(carrier.get());
    }
    Point2 at = thing.position().onFloor();
    boolean lies = thing.role() == KnownThing.Role.PORTABLE && !thing.isTold();
    String near =
        graph.names().stream()
            .filter(name -> !name.isRoom() && name.position().distanceTo(at) < NEAR_METRES)
            .findFirst()
            .map(name -> " by " + spoken(name.name()))
            .or(
                () ->
                    graph.believed().stream()
                        .filter(
                            other ->
                                other.id() != thing.id()
                                    && other.role() != KnownThing.Role.PORTABLE)
                        // Of a told thing without a carrier, only a place at its very spot is
                        // meant.
                        .filter(
                            other ->
                                other
                                    .extent()
                                    .covers(at.x(), at.y(), thing.isTold() ? 0 : NEAR_METRES))
                        .min(
                            Comparator.comparingDouble(
                                other -> at.distanceTo(other.extent().nearestTo(at))))
                        .map(
                            other ->
                                " by "
                                    + spoken(
                                        Objects.requireNonNullElse(other.name(), other.label()))))
            .orElse("");
    String words =
        (lies && thing.extent().minZ() < ON_THE_FLOOR_METRES ? " on the floor" : "")
            + near
            + room(thing);
    return words.isEmpty() ? " in a room that has no name yet" : words;
  }

  private String room(KnownThing thing) {
    return graph
        .roomOf(thing)
        .flatMap(KnownRoom::spoken)
        .map(name -> " in " + spoken(name))
        .orElse("");
  }

  private String rooms() {
    List<KnownRoom> rooms = roomsWorthNaming(graph);
    Map<String, Long> counts =
        rooms.stream()
            .flatMap(room -> room.spoken().stream())
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    List<String> parts = new ArrayList<>();
    long unlisted = rooms.size();
    for (Map.Entry<String, Long> each : counts.entrySet()) {
      if (parts.size() < MOST_LISTED) {
        long count = each.getValue();
        parts.add(
            count == 1 ? spoken(each.getKey()) : Answers.number(count) + " " + each.getKey() + "s");
        unlisted -= count;
      }
    }
    if (unlisted > 0) {
      parts.add(
          Answers.number(unlisted)
              + (parts.isEmpty() ? "" : " other")
              + (unlisted == 1 ? " room" : " rooms"));
    }
    return Words.list(parts, "and");
  }
}
