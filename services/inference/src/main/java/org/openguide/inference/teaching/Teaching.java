package org.openguide.inference.teaching;

import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.teaching.Lesson;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.network.Vectors;
import org.openguide.inference.teaching.Snapshot.Flaw;

/** Teaching, on DINOv2 and files under the data folder. */
public final class Teaching implements TeachingService {
  private static final int AMPLE_PHOTOS = 3;

  /** Views of one thing have a cosine of more than this with at least one other. */
  private static final double SAME_THING = 0.25;

  private final Album album;
  private final Supplier<Dino> dino;
  private final InstantSource clock;

  /** An entry lasts as long as the album holds its thing. */
  private final Map<StoredThing, Likeness> likenesses =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The model is asked for only once there is a picture to look at. */
  public Teaching(Path dataFolder, Supplier<Dino> dino, InstantSource clock) {
    this.album = new Album(dataFolder);
    this.dino = dino;
    this.clock = clock;
  }

  @Override
  public List<TaughtThing> things(String home) {
    return album.things(home).stream().map(StoredThing::summary).toList();
  }

  @Override
  public Lesson teach(String home, String name, List<Photo> photos) {
    String tidyName = tidy(name);
    if (photos.isEmpty() || photos.size() > MAX_PHOTOS_OF_A_THING) {
      throw new BadInputException(
          "teaching takes from 1 to %d photos, not %d"
              .formatted(MAX_PHOTOS_OF_A_THING, photos.size()));
    }
    Map<Flaw, List<String>> flawed = new EnumMap<>(Flaw.class);
    Map<ColourImage, String> pictures = new LinkedHashMap<>();
    for (Photo photo : photos) {
      Snapshot shot = Snapshot.of(photo, dino);
      shot.flaws()
          .forEach(flaw -> flawed.computeIfAbsent(flaw, _ -> new ArrayList<>()).add(photo.name()));
      if (shot.picture() != null) {
        pictures.put(shot.picture(), photo.name());
      }
    }
    if (pictures.isEmpty()) {
      throw new BadInputException(Flaw.BLANK.advice(photos.stream().map(Photo::name).toList()));
    }
    List<String> strangers = strangers(pictures);
    if (!strangers.isEmpty()) {
      flawed.put(Flaw.STRANGE, strangers);
    }
    TaughtThing thing = album.change(() -> add(home, tidyName, pictures.keySet()));
    List<String> advice = new ArrayList<>();
    flawed.forEach((flaw, names) -> advice.add(flaw.advice(names)));
    if (thing.photos() < AMPLE_PHOTOS) {
      advice.add(
          "Three photos or more work best. Give the thing a quarter turn before each, and teach them under the same name.");
    }
    return new Lesson(thing, advice);
  }

  @Override
  public Optional<TaughtThing> rename(String home, UUID id, String name) {
    String tidyName = tidy(name);
    return album.change(
        () ->
            withId(home, id)
                .map(
                    thing -> {
                      if (named(home, tidyName)
                          .filter(other -> !other.id().equals(id))
                          .isPresent()) {
                        throw new BadInputException(
                            "another thing is already called \"" + tidyName + "\"");
                      }
                      return save(home, id, tidyName, thing.taughtAt(), thing.pictures());
                    }));
  }

  @Override
  public boolean forget(String home, UUID id) {
    return album.change(() -> album.delete(home, id));
  }

  @Override
  public void eraseAll(String home) {
    album.change(
        () -> {
          album.deleteAll(home);
          return true;
        });
  }

  @Override
  public List<Photo> pictures(String home, UUID id) {
    return withId(home, id).map(StoredThing::photos).orElse(List.of());
  }

  /** Returns a finder of the home's things as they are now. */
  public Finder finder(String home) {
    Map<String, Likeness> byLabel = new LinkedHashMap<>();
    for (StoredThing thing : album.things(home)) {
      byLabel.put(
          thing.summary().label(),
          likenesses.computeIfAbsent(thing, _ -> new Likeness(thing.images(), dino.get())));
    }
    return new Finder(dino.get(), byLabel);
  }

  private TaughtThing add(String home, String name, Set<ColourImage> pictures) {
    Optional<StoredThing> earlier = named(home, name);
    if (earlier.isEmpty() && album.things(home).size() >= MAX_THINGS_IN_A_HOME) {
      throw new BadInputException(
          "a home holds %d taught things at most; forget one first"
              .formatted(MAX_THINGS_IN_A_HOME));
    }
    List<String> all =
        Stream.concat(
                earlier.stream().flatMap(thing -> thing.pictures().stream()),
                pictures.stream().map(StoredThing::encode))
            .distinct()
            .toList();
    if (all.size() > MAX_PHOTOS_OF_A_THING) {
      throw new BadInputException(
          "\"%s\" would have %d photos, and %d is the most; forget it to start afresh"
              .formatted(name, all.size(), MAX_PHOTOS_OF_A_THING));
    }
    return save(
        home,
        earlier.map(StoredThing::id).orElseGet(UUID::randomUUID),
        earlier.map(StoredThing::name).orElse(name),
        clock.instant(),
        all);
  }

  private TaughtThing save(
      String home, UUID id, String name, Instant taughtAt, List<String> pictures) {
    var thing = new StoredThing(StoredThing.VERSION, id, name, taughtAt, pictures);
    album.save(home, thing);
    return thing.summary();
  }

  /** Returns the names of the photos that are like none of the others. */
  private List<String> strangers(Map<ColourImage, String> pictures) {
    if (pictures.size() < AMPLE_PHOTOS) {
      return List.of();
    }
    List<float[]> looks =
        pictures.keySet().stream().map(picture -> dino.get().ofCrop(picture).whole()).toList();
    List<String> names = List.copyOf(pictures.values());
    return IntStream.range(0, looks.size())
        .filter(
            i ->
                looks.stream()
                        .filter(other -> Vectors.dot(looks.get(i), other) > SAME_THING)
                        .count()
                    < 2)
        .mapToObj(names::get)
        .toList();
  }

  private Optional<StoredThing> named(String home, String name) {
    String label = TaughtThing.labelOf(name);
    return album.things(home).stream()
        .filter(thing -> thing.summary().label().equals(label))
        .findFirst();
  }

  private Optional<StoredThing> withId(String home, UUID id) {
    return album.things(home).stream().filter(thing -> thing.id().equals(id)).findFirst();
  }

  private static String tidy(String name) {
    String tidy = name.replaceAll("[\\p{Z}\\p{Cc}\\x{FEFF}]+", " ").strip();
    if (tidy.codePoints().noneMatch(Character::isLetterOrDigit)) {
      throw new BadInputException("the thing needs a name in words, such as \"my house keys\"");
    }
    if (tidy.codePointCount(0, tidy.length()) > MAX_NAME_CHARACTERS) {
      throw new BadInputException("the name is over " + MAX_NAME_CHARACTERS + " characters");
    }
    return tidy;
  }
}
