package org.openguide.launcher.teach;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.teaching.Lesson;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.image.ImageFiles;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.detect.Photos;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide teach}. */
@Command(
    name = "teach",
    description =
        "Learn one of your own things from a few photos. With no name, list what is taught.")
public final class TeachCommand implements Callable<Integer> {
  record Entry(UUID id, String name, int photos, Instant taughtAt, List<String> advice) {
    static Entry of(TaughtThing thing, List<String> advice) {
      return new Entry(thing.id(), thing.name(), thing.photos(), thing.taughtAt(), advice);
    }
  }

  @Mixin private final CommonOptions options = new CommonOptions();
  @Mixin private final TaughtHome home = new TaughtHome();

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "NAME",
      description = "What you call it: \"my house keys\".")
  private @Nullable String name;

  @Parameters(
      index = "1..*",
      paramLabel = "IMAGE",
      description = "Photos of it alone, or a folder of them.")
  private List<Path> images = List.of();

  @Option(names = "--forget", description = "Erase the thing of this name, with its pictures.")
  private boolean forget;

  @Option(names = "--rename", paramLabel = "NEW", description = "Give the thing another name.")
  private @Nullable String newName;

  @Override
  public Integer call() {
    long actions =
        Stream.of(!images.isEmpty(), forget, newName != null).filter(chosen -> chosen).count();
    if (actions != (name == null ? 0 : 1)) {
      throw new BadInputException(
          "give a name and then photos, --forget or --rename; try: openguide teach \"my keys\" keys1.jpg keys2.jpg keys3.jpg");
    }
    try (Eyes eyes = Eyes.open(ModelStore.standard(), options.dataFolder(), options::note)) {
      TeachingService teaching = eyes.teaching();
      if (name == null) {
        list(teaching);
      } else if (images.isEmpty()) {
        change(teaching, named(teaching, name));
      } else {
        teach(teaching, name);
      }
    }
    return ExitStatus.DONE;
  }

  private void teach(TeachingService teaching, String thing) {
    if (Photos.isPhotoName(thing) && new File(thing).isFile()) {
      throw new BadInputException(thing + " is a photo; put the thing's name first, in quotes");
    }
    Lesson lesson = teaching.teach(home.id(), thing, photosAt(images));
    options.say(lesson.spoken());
    options.result(Entry.of(lesson.thing(), lesson.advice()));
  }

  static List<Photo> photosAt(List<Path> paths) {
    List<Path> files = paths.stream().flatMap(path -> Photos.at(path).stream()).toList();
    if (files.size() > TeachingService.MAX_PHOTOS_OF_A_THING) {
      throw new BadInputException(
          "%d photos are too many; choose up to %d"
              .formatted(files.size(), TeachingService.MAX_PHOTOS_OF_A_THING));
    }
    return files.stream()
        .map(file -> new Photo(String.valueOf(file.getFileName()), ImageFiles.bytesOf(file)))
        .toList();
  }

  private void change(TeachingService teaching, TaughtThing thing) {
    if (newName == null) {
      teaching.forget(home.id(), thing.id());
      options.say("I have forgotten \"" + thing.name() + "\".");
      options.result(Entry.of(thing, List.of()));
    } else {
      TaughtThing renamed = teaching.rename(home.id(), thing.id(), newName).orElseThrow();
      options.say("\"" + thing.name() + "\" is now \"" + renamed.name() + "\".");
      options.result(Entry.of(renamed, List.of()));
    }
  }

  private void list(TeachingService teaching) {
    List<TaughtThing> things = teaching.things(home.id());
    if (things.isEmpty()) {
      options.say(
          "Nothing is taught yet. Try: openguide teach \"my keys\" keys1.jpg keys2.jpg keys3.jpg");
    }
    things.forEach(
        thing ->
            options.say(
                thing.name()
                    + ", "
                    + thing.photos()
                    + (thing.photos() == 1 ? " photo" : " photos")));
    options.result(Map.of("taught", things));
  }

  private TaughtThing named(TeachingService teaching, String wanted) {
    return teaching.things(home.id()).stream()
        .filter(thing -> thing.label().equals(TaughtThing.labelOf(wanted)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "nothing called \""
                        + wanted
                        + "\" is taught; \"openguide teach\" lists what is"));
  }
}
