package org.openguide.inference.image;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads pictures as people save them. Every method throws {@link BadInputException} with one line
 * that names the file and what is wrong with it.
 */
public final class ImageFiles {
  private static final Logger LOG = LoggerFactory.getLogger(ImageFiles.class);
  private static final int MAX_MEGABYTES = 250;

  private ImageFiles() {}

  /** Reads a photo, turned as its EXIF tag says. */
  public static ColourImage readUpright(Path file) {
    return readUpright(file.toString(), bytesOf(file));
  }

  /** The same for a file that is in memory. */
  public static ColourImage readUpright(String name, byte[] bytes) {
    return turned(readAsStored(name, bytes), exifOrientation(name, bytes));
  }

  /** Reads the pixels as the sensor gave them. What is transparent becomes white. */
  public static ColourImage readAsStored(Path file) {
    return readAsStored(file.toString(), bytesOf(file));
  }

  private static ColourImage readAsStored(String name, byte[] bytes) {
    try {
      return pixelsOf(ImageDecoder.decode(name, bytes));
    } catch (OutOfMemoryError fault) {
      throw new BadInputException(name + " is too large for the memory; save it smaller", fault);
    }
  }

  /** Reads an image's samples as they are, such as 16-bit depths. */
  public static Raster readSamples(Path file) {
    return ImageDecoder.decode(file.toString(), bytesOf(file)).getRaster();
  }

  public static byte[] bytesOf(Path file) {
    if (!Files.exists(file)) {
      throw new BadInputException(file + " does not exist");
    }
    try {
      if (!Files.isRegularFile(file)) {
        throw new IOException("not a regular file");
      }
      if (Files.size(file) > MAX_MEGABYTES * 1_000_000L) {
        throw new BadInputException(file + " is over the limit of " + MAX_MEGABYTES + " MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException fault) {
      throw new BadInputException(file + " is not a file that can be read", fault);
    }
  }

  public static ColourImage pixelsOf(BufferedImage image) {
    boolean grey =
        image.getColorModel() instanceof ComponentColorModel model
            && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    return new ColourImage(
        image.getWidth(), image.getHeight(), grey ? greyOnWhite(image) : colourOnWhite(image));
  }

  /** Returns a PNG file of the pixels, with no tags. */
  public static byte[] png(ColourImage image) {
    var picture = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, image.width(), image.height(), image.rgb(), 0, image.width());
    var bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(picture, "png", stream);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return bytes.toByteArray();
  }

  private static int[] colourOnWhite(BufferedImage image) {
    BufferedImage flat =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = flat.createGraphics();
    graphics.drawImage(image, 0, 0, Color.WHITE, null);
    graphics.dispose();
    int[] rgb = ((DataBufferInt) flat.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] &= 0xFFFFFF;
    }
    return rgb;
  }

  /** Java takes grey for linear light, and would brighten it. */
  private static int[] greyOnWhite(BufferedImage image) {
    Raster raster = image.getRaster();
    int width = image.getWidth();
    int[] rgb = new int[width * image.getHeight()];
    float[] shares = new float[raster.getNumBands()];
    Object sample = null;
    for (int i = 0; i < rgb.length; i++) {
      sample = raster.getDataElements(i % width, i / width, sample);
      image.getColorModel().getNormalizedComponents(sample, shares, 0);
      float opacity = shares.length > 1 ? shares[1] : 1;
      rgb[i] = 0x010101 * Math.clamp(Math.round(255 * (1 - opacity * (1 - shares[0]))), 0, 255);
    }
    return rgb;
  }

  private static int exifOrientation(String file, byte[] bytes) {
    try {
      ExifIFD0Directory tags =
          ImageMetadataReader.readMetadata(new ByteArrayInputStream(bytes), bytes.length)
              .getFirstDirectoryOfType(ExifIFD0Directory.class);
      Integer orientation =
          tags == null ? null : tags.getInteger(ExifDirectoryBase.TAG_ORIENTATION);
      return orientation == null ? 1 : orientation;
    } catch (ImageProcessingException | IOException | RuntimeException fault) {
      LOG.debug("The tags of {} are unreadable, so it is taken as upright", file, fault);
      return 1;
    }
  }

  private static ColourImage turned(ColourImage stored, int orientation) {
    if (orientation < 2 || orientation > 8) {
      return stored;
    }
    boolean transposed = orientation >= 5;
    boolean lastColumnFirst = Set.of(2, 3, 7, 8).contains(orientation);
    boolean lastRowFirst = Set.of(3, 4, 6, 7).contains(orientation);
    int width = transposed ? stored.height() : stored.width();
    int[] rgb = new int[stored.rgb().length];
    for (int row = 0; row < stored.height(); row++) {
      int v = lastRowFirst ? stored.height() - 1 - row : row;
      for (int column = 0; column < stored.width(); column++) {
        int u = lastColumnFirst ? stored.width() - 1 - column : column;
        rgb[transposed ? u * width + v : v * width + u] =
            stored.rgb()[row * stored.width() + column];
      }
    }
    return new ColourImage(width, rgb.length / width, rgb);
  }
}
