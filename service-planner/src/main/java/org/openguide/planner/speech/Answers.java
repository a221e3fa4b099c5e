package org.openguide.planner.speech;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.Room;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.search.Preferences;

/** The sentences of a search. */
public final class Answers {
  public static final String NO_CLOSER = "It is out of reach: I can't get any closer.";

  /** Below this a find is told as doubtful. */
  private static final double SURE = 0.97;

  private static final double SMALLEST_ROOM_SQUARE_METRES = 3;
  private static final String[] NUMBERS = {
    "no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"
  };

  private Answers() {}

  /** Says back what was understood. */
  public static String lookingFor(Request request) {
    List<String> things = request.targets().stream().map(Words::asAskedFor).toList();
    return "Looking for "
        + (request.ordered()
            ? String.join(", then ", things)
            : Words.list(things, request.anyOf() ? "or" : "and"))
        + ".";
  }

  /** Gives direction, distance, height and support, from where the person stands. */
  public static String found(Target target, SeenObject object, Pose2 person) {
    return found(target, object, person, Preferences.USUAL);
  }

  public static String found(
      Target target, SeenObject object, Pose2 person, Preferences preferences) {
    return found(target, object, person, List.of(), preferences);
  }

  /** The same, with one of the things around as a landmark if its support has no name. */
  public static String found(
      Target target,
      SeenObject object,
      Pose2 person,
      List<SeenObject> around,
      Preferences preferences) {
    return Words.capitalised(
        claim(target, object, whereabouts(object, person, around, preferences)));
  }

  /** The same for a person who waits elsewhere, with the room if it is known. */
  public static String foundFromAfar(
      Target target, SeenObject object, Pose2 person, MapView view, Preferences preferences) {
    return "From where you are, "
        + claim(
            target,
            object,
            whereabouts(object, person, view.objects(), preferences) + room(object, view));
  }

  public static String stillLooking(Request request, MapView view, Preferences.Detail detail) {
    if (detail == Preferences.Detail.BRIEF) {
      return "Still looking.";
    }
    return "Still l"
        + lookingFor(request).substring(1)
        + Optional.ofNullable(view.rooms().at(view.robot().position()))
            .flatMap(Room::type)
            .map(type -> " I think I am in the " + type.spoken() + ".")
            .orElse("")
        + (detail == Preferences.Detail.FULL
            ? " So far I have looked in " + roomsSeen(view) + "."
            : "");
  }

  public static String onTheWay(Target target, double metres, Preferences preferences) {
    String left = Directions.length(metres, preferences.units()) + " to go.";
    return preferences.detail() == Preferences.Detail.BRIEF
        ? Words.capitalised(left)
        : "On the way to " + Words.theThing(target) + ", " + left;
  }

  /** Puts the offer to lead in the person's own words. */
  public static String leadMeTo(List<Target> targets) {
    return "lead me to "
        + Words.list(targets.stream().map(target -> "the " + target.label()).toList(), "and");
  }

  /** Says what "go on" will lead to. */
  public static String next(Target target) {
    return "Next: " + Words.theThing(target) + ".";
  }

  public static String noWay(Target target, String why) {
    return "I can't lead you to " + Words.theThing(target) + ". " + why;
  }

  private static String claim(Target target, SeenObject object, String whereabouts) {
    String sentence = Words.theThing(target) + " " + Words.is(target) + " " + whereabouts + ".";
    List<String> unchecked =
        target.attributes().stream()
            .filter(attribute -> !Colours.confirms(object, attribute))
            .toList();
    return (object.evidenceFor(object.nameFor(target.profile())).probability() < SURE
            ? "I think " + sentence
            : sentence)
        + object
            .twinOf(object.nameFor(target.profile()))
            .map(twin -> " It also looks like " + Words.withArticle(twin) + ".")
            .orElse("")
        + (unchecked.isEmpty()
            ? ""
            : " I could not check \"" + String.join(", ", unchecked) + "\".");
  }

  public static String outOfReach(Target target, SeenObject object, MapView view) {
    return "I saw "
        + Words.theThing(target)
        + place(object, view)
        + ", but I can't get close enough.";
  }

  public static String unconfirmed(Target target, SeenObject object, MapView view) {
    return "I may have seen "
        + Words.aThing(target)
        + place(object, view)
        + ", but I could not make sure.";
  }

  /** Says where the robot looked, and what it could not look into. */
  public static String notFound(Target target, MapView view, boolean stuck) {
    long doors =
        view.objects().stream()
            .filter(object -> object.label().equals("door") && object.isBelieved())
            .count();
    return "I didn't find "
        + Words.aThing(target)
        + ". I looked in "
        + roomsSeen(view)
        + "."
        + (stuck ? " My way was blocked, so I could not look everywhere." : "")
        + (doors == 0
            ? ""
            : " "
                + Words.capitalised(Words.it(target))
                + " may be behind "
                + (doors == 1 ? "a closed door" : "one of " + number(doors) + " closed doors")
                + " that I can't open.");
  }

  /** For a recording, in which nobody could look further. */
  public static String notSeen(Target target) {
    return Words.theThing(target).startsWith("your")
        ? "I didn't see " + Words.theThing(target) + "."
        : "I saw no " + target.label() + ".";
  }

  public static String cannotRecognise(Target target) {
    return "I don't know what "
        + Words.aThing(target)
        + (Words.isPlural(target) ? " look" : " looks")
        + " like, so I can't tell. You or a caregiver can teach me with three photos of "
        + (Words.isPlural(target) ? "them." : "it.");
  }

  private static String whereabouts(
      SeenObject object, Pose2 person, List<SeenObject> around, Preferences preferences) {
    List<String> parts = new ArrayList<>();
    parts.add(Directions.clock(person, object.position().onFloor()));
    parts.add(
        Directions.distance(
            person.position().distanceTo(object.nearestPointTo(person.position())),
            preferences.units()));
    // A hand meets furniture at its top, and a tall thing anywhere.
    boolean standing = "floor".equals(object.carrier());
    parts.add(
        Directions.height(
            standing ? Math.min(object.extent().maxZ(), 1.3) : object.position().z()));
    if (standing && object.extent().height() > 0.5) {
      parts.add("standing on the floor");
    } else {
      Support.of(object, around).ifPresent(parts::add);
    }
    return String.join(", ", parts);
  }

  private static String place(SeenObject object, MapView view) {
    return Support.of(object, view.objects()).map(words -> " " + words).orElse("")
        + room(object, view);
  }

  private static String room(SeenObject object, MapView view) {
    Room room = view.rooms().at(object.position().onFloor());
    return room == null ? "" : room.type().map(type -> " in the " + type.spoken()).orElse("");
  }

  private static String roomsSeen(MapView view) {
    Map<RoomType, Integer> counts = new EnumMap<>(RoomType.class);
    int unnamed = 0;
    for (Room room : view.rooms().all()) {
      if (room.squareMetres() >= SMALLEST_ROOM_SQUARE_METRES) {
        room.type().ifPresent(type -> counts.merge(type, 1, Integer::sum));
        unnamed += room.type().isEmpty() ? 1 : 0;
      }
    }
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (type, count) ->
            parts.add(
                count == 1 ? "the " + type.spoken() : number(count) + " " + type.spoken() + "s"));
    if (unnamed > 0) {
      parts.add(
          number(unnamed)
              + (counts.isEmpty() ? "" : " other")
              + (unnamed == 1 ? " room" : " rooms"));
    }
    return parts.isEmpty() ? "the space around me" : Words.list(parts, "and");
  }

  static String number(long count) {
    return count < NUMBERS.length ? NUMBERS[(int) count] : Long.toString(count);
  }
}
