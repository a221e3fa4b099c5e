package org.openguide.launcher.teach;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.teaching.Lesson;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtNames;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Option;

/** Search by picture: the thing in some photos is taught for the length of one command. */
public final class LikePhotos {
  @Option(
      names = "--like",
      paramLabel = "PHOTO",
      description =
          "Look for the very thing in this photo or folder, and keep nothing. May be repeated.")
  private List<Path> paths = List.of();

  public boolean isGiven() {
    return !paths.isEmpty();
  }

  /**
   * Runs a command on the home's perception or, given photos, on one that knows no taught thing.
   */
  public int withEyes(CommonOptions options, ToIntFunction<Eyes> command) {
    if (!isGiven()) {
      return run(options.dataFolder(), options, command);
    }
    Path scratch;
    try {
      scratch = Files.createTempDirectory("openguide-like");
    } catch (IOException fault) {
      throw new BadInputException("--like cannot write to the folder for temporary files", fault);
    }
    try {
      return run(scratch, options, command);
    } finally {
      FileSystemUtils.deleteRecursively(scratch.toFile());
    }
  }

  /** Returns the targets as they are or, given photos, the one target as the thing in them. */
  public List<Target> narrowed(
      List<Target> targets, Eyes eyes, String home, CommonOptions options) {
    if (!isGiven()) {
      return targets;
    }
    if (targets.size() != 1) {
      throw new BadInputException("--like shows one thing, but " + targets.size() + " are named");
    }
    Target asked = targets.getFirst();
    List<Photo> photos = TeachCommand.photosAt(paths);
    Lesson lesson = eyes.teaching().teach(home, "pictured " + asked.label(), photos);
    lesson.advice().forEach(options::note);
    return List.of(TaughtNames.narrowed(asked, lesson.thing()));
  }

  private static int run(Path data, CommonOptions options, ToIntFunction<Eyes> command) {
    try (Eyes eyes = Eyes.open(ModelStore.standard(), data, options::note)) {
      return command.applyAsInt(eyes);
    }
  }
}
