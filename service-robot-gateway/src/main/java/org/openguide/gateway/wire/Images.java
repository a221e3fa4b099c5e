package org.openguide.gateway.wire;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import tools.jackson.databind.JsonNode;

/** Decodes {@code sensor_msgs/Image} and {@code CompressedImage} into depth and colour. */
public final class Images {
  private static final int MAX_PIXELS = 6_000_000;
  private static final int DEPTH_HEADER_BYTES = 12;

  private Images() {}

  public static DepthImage depth(JsonNode message) {
    if (message.has("format")) {
      return compressedDepth(message.path("format").stringValue(), data(message));
    }
    String encoding = message.path("encoding").stringValue();
    int size =
        switch (encoding) {
          case "32FC1" -> 4;
          case "16UC1", "mono16" -> 2;
          default -> throw new WireException("depth in " + encoding + ", not 32FC1 or 16UC1");
        };
    Rows rows = Rows.of(message, size);
    float[] metres = new float[rows.width * rows.height];
    for (int v = 0; v < rows.height; v++) {
      for (int u = 0; u < rows.width; u++) {
        int at = v * rows.step + u * size;
        float value =
            size == 4
                ? rows.bytes.getFloat(at)
                : Short.toUnsignedInt(rows.bytes.getShort(at)) / 1000f;
        metres[v * rows.width + u] = value == 0 ? Float.NaN : value;
      }
    }
    return new DepthImage(rows.width, rows.height, metres);
  }

  public static ColourImage colour(JsonNode message) {
    if (message.has("format")) {
      BufferedImage image = read(data(message), 0);
      int width = image.getWidth();
      int[] rgb = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
      Arrays.setAll(rgb, i -> rgb[i] & 0xffffff);
      return new ColourImage(width, image.getHeight(), rgb);
    }
    String encoding = message.path("encoding").stringValue();
    if (!encoding.matches("(rgb|bgr)a?8")) {
      throw new WireException("colour in " + encoding + ", not rgb8, bgr8, rgba8 or bgra8");
    }
    int size = encoding.length() - 1;
    int red = encoding.indexOf('r');
    Rows rows = Rows.of(message, size);
    int[] rgb = new int[rows.width * rows.height];
    for (int i = 0; i < rgb.length; i++) {
      int at = i / rows.width * rows.step + i % rows.width * size;
      rgb[i] = rows.at(at + red) << 16 | rows.at(at + 1) << 8 | rows.at(at + 2 - red);
    }
    return new ColourImage(rows.width, rows.height, rgb);
  }

  private record Rows(int width, int height, int step, ByteBuffer bytes) {
    static Rows of(JsonNode message, int pixelBytes) {
      int width = message.path("width").intValue();
      int height = message.path("height").intValue();
      int step = message.path("step").intValue();
      checkSize(width, height);
      byte[] data = data(message);
      if (step < width * pixelBytes || (long) step * height > data.length) {
        throw new WireException(data.length + " bytes for an image of " + width + "x" + height);
      }
      boolean big = message.path("is_bigendian").asBoolean(false);
      return new Rows(
          width,
          height,
          step,
          ByteBuffer.wrap(data).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    }

    int at(int index) {
      return Byte.toUnsignedInt(bytes.get(index));
    }
  }

  private static byte[] data(JsonNode message) {
    return message.path("data").binaryValue();
  }

  private static DepthImage compressedDepth(String format, byte[] data) {
    if (!format.contains("compressedDepth")) {
      throw new WireException("depth compressed as \"" + format + "\", which loses the metres");
    }
    ByteBuffer bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    float scale = bytes.getFloat(4);
    float offset = bytes.getFloat(8);
    int width;
    int height;
    int[] pixels;
    // Some releases leave the codec's name out of the format, so the bytes decide.
    if (data[DEPTH_HEADER_BYTES + 1] == 'P' && data[DEPTH_HEADER_BYTES + 2] == 'N') {
      BufferedImage image = read(data, DEPTH_HEADER_BYTES);
      width = image.getWidth();
      height = image.getHeight();
      pixels = image.getRaster().getSamples(0, 0, width, height, 0, (int[]) null);
    } else {
      width = bytes.position(DEPTH_HEADER_BYTES).getInt();
      height = bytes.getInt();
      checkSize(width, height);
      pixels = new RunLengths(bytes).decode(width * height);
    }
    boolean inverse = format.startsWith("32FC1");
    float[] metres = new float[pixels.length];
    for (int i = 0; i < metres.length; i++) {
      metres[i] =
          pixels[i] == 0 ? Float.NaN : inverse ? scale / (pixels[i] - offset) : pixels[i] / 1000f;
    }
    return new DepthImage(width, height, metres);
  }

  /** Wilson's RVL: runs of zeros and of zigzag differences, in nibbles of three bits. */
  private static final class RunLengths {
    private final ByteBuffer bytes;
    private int word;
    private int nibbles;

    RunLengths(ByteBuffer bytes) {
      this.bytes = bytes;
    }

    int[] decode(int count) {
      int[] pixels = new int[count];
      int previous = 0;
      int at = 0;
      while (at < count) {
        at += next();
        for (int run = next(); run > 0; run--) {
          int zigzag = next();
          previous += (zigzag >>> 1) ^ -(zigzag & 1);
          pixels[at++] = previous & 0xffff;
        }
      }
      return pixels;
    }

    private int next() {
      int value = 0;
      for (int shift = 0; shift < 27; shift += 3) {
        if (nibbles == 0) {
          word = bytes.getInt();
          nibbles = 8;
        }
        int nibble = word >>> 28;
        word <<= 4;
        nibbles--;
        value |= (nibble & 7) << shift;
        if (nibble < 8) {
          return value;
        }
      }
      throw new WireException("broken RVL depth");
    }
  }

  /** Checks the size before decoding, as a few bytes can claim to be a huge picture. */
  static BufferedImage read(byte[] data, int offset) {
    try (var input =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(data, offset, data.length))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw new WireException("a picture that is neither JPEG nor PNG");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input);
        checkSize(reader.getWidth(0), reader.getHeight(0));
        return reader.read(0);
      } finally {
        reader.dispose();
      }
    } catch (IOException e) {
      throw new WireException("a broken picture", e);
    }
  }

  static void checkSize(int width, int height) {
    if (width < 1 || height < 1 || (long) width * height > MAX_PIXELS) {
      throw new WireException("an image of " + width + "x" + height);
    }
  }
}
