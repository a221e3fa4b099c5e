package org.openguide.inference.open;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.Model;

/**
 * One form in which a model is published.
 *
 * @param pinned its exact bytes, or null if we know no checksums for it
 */
record Edition(String hubName, List<String> files, @Nullable Model pinned) {
  static final Edition OWL_VIT_WEIGHTS =
      new Edition(
          Catalogue.OWL_VIT.name(),
          Catalogue.OWL_VIT.files().stream().map(Model.File::path).toList(),
          Catalogue.OWL_VIT);

  /** Many models' files have the same names, so sizes count where they are known. */
  boolean isIn(Path folder) {
    return pinned == null
        ? files.stream().allMatch(file -> Files.isRegularFile(folder.resolve(file)))
        : pinned.files().stream()
            .allMatch(file -> folder.resolve(file.path()).toFile().length() == file.bytes());
  }
}
