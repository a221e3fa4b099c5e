package org.openguide.inference.image;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.openguide.contracts.BadInputException;

/** Decodes an image by its content, whatever its file is called, and refuses half a picture. */
final class ImageDecoder {
  private static final int MAX_MEGAPIXELS = 120;
  private static final String READABLE = "JPEG, PNG, WebP, GIF, BMP or TIFF";

  /** The JPEG decoder only warns of these, and fills the rest with grey. */
  private static final Pattern LOST_PIXELS = Pattern.compile("(?i)truncated|premature end");

  private ImageDecoder() {}

  static BufferedImage decode(String file, byte[] bytes) {
    try (ImageInputStream stream =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      if (bytes.length == 0) {
        throw new BadInputException(file + " is empty");
      }
      FileType type = FileTypeDetector.detectFileType(new ByteArrayInputStream(bytes));
      if (type == FileType.WebP) {
        requireWholeRiff(bytes);
      }
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (type == FileType.Unknown) {
        throw new BadInputException(file + " is not a " + READABLE + " image");
      }
      if (!readers.hasNext()) {
        throw new BadInputException(
            "%s is in the %s format; save it as %s".formatted(file, type.getName(), READABLE));
      }
      return read(file, readers.next(), stream);
    } catch (BadInputException fault) {
      throw fault;
    } catch (IOException | RuntimeException fault) {
      throw new BadInputException(file + " is truncated or damaged", fault);
    }
  }

  /** The WebP decoder reads zeros past the end without a word. */
  private static void requireWholeRiff(byte[] bytes) throws EOFException {
    if (Integer.toUnsignedLong(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(4)) + 8
        > bytes.length) {
      throw new EOFException();
    }
  }

  private static BufferedImage read(String file, ImageReader reader, ImageInputStream stream)
      throws IOException {
    try {
      List<String> warnings = new ArrayList<>();
      reader.addIIOReadWarningListener((_, warning) -> warnings.add(warning));
      reader.setInput(stream, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if ((long) width * height > MAX_MEGAPIXELS * 1_000_000L) {
        throw new BadInputException(
            "%s is %dx%d, over the limit of %d megapixels"
                .formatted(file, width, height, MAX_MEGAPIXELS));
      }
      BufferedImage image = reader.read(0);
      if (warnings.stream().anyMatch(LOST_PIXELS.asPredicate())) {
        throw new EOFException(warnings.toString());
      }
      return image;
    } finally {
      reader.dispose();
    }
  }
}
