package org.openguide.launcher.find;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --map} option. */
final class MapFile {
  @Option(names = "--map", paramLabel = "OUT.png", description = "Draw the map into this file.")
  private @Nullable Path file;

  /** Refuses a place that cannot be written before the work is done, not after. */
  void check() {
    if (file == null) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file)) {
      throw new BadInputException("--map names the folder " + file + "; name a .png file");
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException("cannot write the map: " + folder + " is missing or read-only");
    }
  }

  void write(Supplier<BufferedImage> picture) {
    if (file != null) {
      try (OutputStream out = Files.newOutputStream(file)) {
        ImageIO.write(picture.get(), "png", out);
      } catch (IOException fault) {
        throw new BadInputException("cannot write the map: " + fault.getMessage(), fault);
      } catch (LinkageError | InternalError noFonts) {
        throw new BadInputException(
            "cannot draw the map's labels: install fontconfig and a font", noFonts);
      }
    }
  }
}
