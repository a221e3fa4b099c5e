package org.openguide.inference.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;

class ImageFilesTest {
  @TempDir Path folder;

  /** Upright, each sample is 48x32: red and green above blue and grey. */
  private static byte[] sample(String name) throws IOException {
    try (InputStream in = ImageFilesTest.class.getResourceAsStream("/images/" + name)) {
      return in.readAllBytes();
    }
  }

  private ColourImage read(byte[] bytes) throws IOException {
    return ImageFiles.readUpright(Files.write(folder.resolve("photo"), bytes));
  }

  private static int strongChannels(ColourImage image, int u, int v) {
    int pixel = image.rgb()[v * image.width() + u];
    return IntStream.of(0, 8, 16).map(at -> ((pixel >> at) & 0xFF) > 150 ? 0xFF << at : 0).sum();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exif-2.jpg",
        "exif-3.jpg",
        "exif-4.jpg",
        "exif-5.jpg",
        "exif-6.jpg",
        "exif-7.jpg",
        "exif-8.jpg",
        "exif-6.webp",
        "progressive.jpg",
        "cmyk.jpg",
        "lossy.webp",
        "palette.png"
      })
  void everyFormGivesTheSameUprightPicture(String name) throws IOException {
    ColourImage image = read(sample(name));
    assertThat(List.of(image.width(), image.height())).containsExactly(48, 32);
    assertThat(
            List.of(
                strongChannels(image, 12, 8),
                strongChannels(image, 36, 8),
                strongChannels(image, 12, 24)))
        .containsExactly(0xFF0000, 0x00FF00, 0x0000FF);
  }

  @ParameterizedTest
  @CsvSource({
    "true, 8, 64, 404040",
    "true, 16, 16448, 404040",
    "true, 8, 64 255, 404040",
    "true, 16, 0 0, ffffff",
    "false, 16, 65535 16448 0, ff4000",
    "false, 8, 9 9 9 0, ffffff",
    "false, 8, 255 0 0 51, ffcccc"
  })
  void pngLevelsAreKeptAndTransparencyIsWhite(boolean grey, int bits, String levels, String rgb)
      throws IOException {
    int[] samples = Arrays.stream(levels.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    boolean alpha = samples.length % 2 == 0;
    ComponentColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(grey ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
    WritableRaster raster = model.createCompatibleWritableRaster(1, 1);
    raster.setPixel(0, 0, samples);
    Path file = folder.resolve("one.png");
    ImageIO.write(new BufferedImage(model, raster, false, null), "png", file.toFile());
    assertThat(ImageFiles.readUpright(file).rgb()).containsExactly(Integer.parseInt(rgb, 16));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exif-2.jpg", "progressive.jpg", "cmyk.jpg", "lossy.webp", "palette.png"})
  void aFileCutAnywhereIsRefused(String name) throws IOException {
    byte[] whole = sample(name);
    // The last bytes of a PNG hold no pixels.
    int needed = whole.length - (name.endsWith("png") ? 24 : 2);
    for (int length = 16; length < needed; length += 3) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut), "cut to %d of %d", length, whole.length)
          .isInstanceOf(BadInputException.class)
          .hasMessageEndingWith("photo is truncated or damaged");
    }
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() {
    byte[] heic = "\0\0\0\030ftypheic\0\0\0\0mif1heic".getBytes(StandardCharsets.US_ASCII);
    assertThatThrownBy(() -> read(heic)).hasMessageContaining("HEIF format");
    assertThatThrownBy(() -> read(new byte[0])).hasMessageEndingWith("is empty");
    assertThatThrownBy(() -> read("a shopping list".getBytes(StandardCharsets.US_ASCII)))
        .hasMessageContaining("is not a JPEG, PNG");
    assertThatThrownBy(() -> ImageFiles.readUpright(folder.resolve("none.jpg")))
        .hasMessageEndingWith("does not exist");
  }

  @Test
  void aHugeImageIsRefusedFromItsHeader() throws IOException {
    ByteBuffer png = ByteBuffer.wrap(sample("palette.png")).putInt(16, 20_000).putInt(20, 20_000);
    CRC32 crc = new CRC32();
    crc.update(png.array(), 12, 17);
    png.putInt(29, (int) crc.getValue());
    assertThatThrownBy(() -> read(png.array())).hasMessageContaining("limit of 120 megapixels");
  }

  @Property(seed = "5")
  void resizingKeepsAFlatColour(
      @ForAll @IntRange(min = 1, max = 90) int from,
      @ForAll @IntRange(min = 1, max = 90) int to,
      @ForAll @IntRange(max = 0xFFFFFF) int colour) {
    int[] rgb = new int[from * to];
    Arrays.fill(rgb, colour);
    ColourImage resized = Pixels.resized(new ColourImage(from, to, rgb), to, from);
    assertThat(resized.width()).isEqualTo(to);
    assertThat(resized.rgb()).containsOnly(colour);
  }
}
