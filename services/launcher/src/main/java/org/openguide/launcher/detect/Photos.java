package org.openguide.launcher.detect;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;

/** Finds the photos that a command's argument stands for. */
public final class Photos {
  /** Formats that cannot be read are among them, so that none is passed over in silence. */
  private static final Pattern PHOTO_NAME =
      Pattern.compile("(?i)[^.].*\\.(jpe?g|jfif|png|webp|gif|bmp|tiff?|hei[cf]|avif)");

  private static final int MAX_DEPTH = 4;

  private Photos() {}

  public static boolean isPhotoName(String name) {
    return PHOTO_NAME.matcher(name).matches();
  }

  /** Returns a file itself, or the photos in and below a folder. */
  public static List<Path> at(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.walk(path, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> photos =
          files
              .filter(file -> isPhotoName(String.valueOf(file.getFileName())))
              .filter(Files::isRegularFile)
              .sorted()
              .toList();
      if (photos.isEmpty()) {
        throw new BadInputException("the folder " + path + " holds no image");
      }
      return photos;
    } catch (IOException | UncheckedIOException fault) {
      throw new BadInputException("cannot read all of the folder " + path, fault);
    }
  }
}
