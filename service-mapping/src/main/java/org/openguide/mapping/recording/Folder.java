package org.openguide.mapping.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;

/** A folder's entries by their names in lower case, without the hidden ones. */
record Folder(Path path, Map<String, Path> entries) {
  static Folder read(Path path) {
    if (!Files.isDirectory(path)) {
      throw new BadInputException(
          Files.exists(path)
              ? path + " is not a folder"
              : "the folder " + path + " does not exist");
    }
    try (Stream<Path> listed = Files.list(path)) {
      Map<String, Path> entries = new TreeMap<>();
      listed.forEach(
          entry ->
              entries.put(String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT), entry));
      entries.keySet().removeIf(name -> name.startsWith("."));
      return new Folder(path, entries);
    } catch (IOException | UncheckedIOException fault) {
      throw new BadInputException("cannot read the folder " + path, fault);
    }
  }

  /** Returns the first of these entries that is there. */
  Optional<Path> find(String... names) {
    return Arrays.stream(names).flatMap(name -> Stream.ofNullable(entries.get(name))).findFirst();
  }

  List<Folder> subfolders() {
    return entries.values().stream()
        .filter(entry -> Files.isDirectory(entry) && Files.isReadable(entry))
        .map(Folder::read)
        .toList();
  }
}
