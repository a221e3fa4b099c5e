package org.openguide.inference.image;

import java.util.List;
import java.util.Objects;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.PixelBox;

/** Crops, resizes and normalises colour images. */
public final class Pixels {
  public static final List<Double> IMAGENET_MEAN = List.of(0.485, 0.456, 0.406);
  public static final List<Double> IMAGENET_DEVIATION = List.of(0.229, 0.224, 0.225);

  private Pixels() {}

  public static ColourImage cropped(ColourImage image, int left, int top, int width, int height) {
    Objects.checkFromIndexSize(left, width, image.width());
    int[] rgb = new int[width * height];
    for (int row = 0; row < height; row++) {
      System.arraycopy(image.rgb(), (top + row) * image.width() + left, rgb, row * width, width);
    }
    return new ColourImage(width, height, rgb);
  }

  /** Returns what of a box lies in the image, to the nearest pixel. */
  public static ColourImage cropped(ColourImage image, PixelBox box) {
    PixelBox part = window(image, box, box.width(), box.height());
    return cropped(
        image, (int) part.left(), (int) part.top(), (int) part.width(), (int) part.height());
  }

  /** Returns whole pixels of this size about a box's centre, as far as they lie in the image. */
  public static PixelBox window(ColourImage image, PixelBox box, double width, double height) {
    double x = (box.left() + box.right()) / 2;
    double y = (box.top() + box.bottom()) / 2;
    int left = Math.clamp(Math.round(x - width / 2), 0, image.width() - 1);
    int top = Math.clamp(Math.round(y - height / 2), 0, image.height() - 1);
    int right = Math.clamp(Math.round(x + width / 2), left + 1, image.width());
    int bottom = Math.clamp(Math.round(y + height / 2), top + 1, image.height());
    return new PixelBox(left, top, right, bottom);
  }

  /** Returns the image with about this many pixels at most, in the same shape. */
  public static ColourImage shrunk(ColourImage image, int mostPixels) {
    double scale = Math.min(1, Math.sqrt((double) mostPixels / image.rgb().length));
    return resized(
        image,
        (int) Math.max(1, Math.round(scale * image.width())),
        (int) Math.max(1, Math.round(scale * image.height())));
  }

  /** Resizes with an antialiased bicubic filter, as image networks are trained with. */
  public static ColourImage resized(ColourImage image, int width, int height) {
    if (width == image.width() && height == image.height()) {
      return image;
    }
    return Bicubic.rowsResizedAndTransposed(Bicubic.rowsResizedAndTransposed(image, width), height);
  }

  /** Returns the red, green and blue planes, each as (value from 0 to 1 - mean) / deviation. */
  public static float[] planes(ColourImage image, List<Double> mean, List<Double> deviation) {
    int[] rgb = image.rgb();
    float[] planes = new float[3 * rgb.length];
    for (int channel = 0; channel < 3; channel++) {
      int shift = 16 - 8 * channel;
      float gain = (float) (1 / (255 * deviation.get(channel)));
      float offset = (float) (mean.get(channel) / deviation.get(channel));
      for (int i = 0; i < rgb.length; i++) {
        planes[channel * rgb.length + i] = ((rgb[i] >> shift) & 0xFF) * gain - offset;
      }
    }
    return planes;
  }
}
