package org.openguide.simulator.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.BadInputException;

class FurnitureTest {
  @TempDir Path folder;

  @Test
  void withoutTheLibrariesItSaysHowToGetThem() {
    assertThat(Furniture.NONE.statement()).contains("not installed", "sweethome3d-furniture");
  }

  @Test
  void aNamedFolderWithoutLibrariesIsRefused() {
    assertThatThrownBy(() -> Furniture.find(folder.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("holds none");
  }

  @Test
  void aDamagedLibraryIsNamed() throws IOException {
    Files.writeString(folder.resolve("Scopia.SH3F"), "half a download");

    assertThatThrownBy(() -> Furniture.find(folder.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Scopia.SH3F");
  }
}
