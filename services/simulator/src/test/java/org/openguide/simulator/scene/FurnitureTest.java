package org.openguide.simulator.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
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
  void halfClearGlassDoesNotHideWhatIsBehindIt() throws IOException {
    Path file = folder.resolve("library.sh3f");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("clock.mtl"));
      zip.write("newmtl glass\nd 0.5\nnewmtl dial\nd 1\n".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("clock.obj"));
      zip.write(
          """
          mtllib clock.mtl
          v 0 0 0
          v 1 0 0
          v 0 1 1
          usemtl glass
          f 1 2 3
          usemtl dial
          f 3 2 1
          """
              .getBytes(UTF_8));
    }
    try (var library = new ZipFile(file.toFile())) {
      double[] upright = {1, 0, 0, 0, 1, 0, 0, 0, 1};
      assertThat(new ModelFile(library, "clock.obj", upright).read().corners())
          .containsExactly(2, 1, 0);
    }
  }

  @Test
  void aDamagedLibraryIsNamed() throws IOException {
    Files.writeString(folder.resolve("Scopia.SH3F"), "half a download");

    assertThatThrownBy(() -> Furniture.find(folder.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Scopia.SH3F");
  }
}
