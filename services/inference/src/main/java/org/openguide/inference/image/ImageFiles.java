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
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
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

  private ImageFiles() {}

  /** Reads a photo, turned as its EXIF tag says. */
  public static ColourImage readUpright(Path file) {
    return turned(readAsStored(file), exifOrientation(file));
  }

  /** Reads the pixels as the sensor gave them. What is transparent becomes white. */
  public static ColourImage readAsStored(Path file) {
    try {
      BufferedImage image = ImageDecoder.decode(file);
      boolean grey =
          image.getColorModel() instanceof ComponentColorModel model
              && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
      return new ColourImage(
          image.getWidth(), image.getHeight(), grey ? greyOnWhite(image) : colourOnWhite(image));
    } catch (OutOfMemoryError fault) {
      throw new BadInputException(file + " is too large for the memory; save it smaller", fault);
    }
  }

  /** Reads an image's samples as they are, such as 16-bit depths. */
  public static Raster readSamples(Path file) {
    return ImageDecoder.decode(file).getRaster();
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

  private static int exifOrientation(Path file) {
    try {
      ExifIFD0Directory tags =
          ImageMetadataReader.readMetadata(file.toFile())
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
