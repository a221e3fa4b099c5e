package org.openguide.contracts.camera;

/** A rectangle in an image, by its edges: pixel u spans u to u + 1. */
public record PixelBox(double left, double top, double right, double bottom) {
  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double area() {
    return width() * height();
  }

  public PixelBox scaled(double horizontal, double vertical) {
    return new PixelBox(left * horizontal, top * vertical, right * horizontal, bottom * vertical);
  }

  /** Returns the intersection over the union. */
  public double overlap(PixelBox other) {
    double wide = Math.min(right, other.right) - Math.max(left, other.left);
    double tall = Math.min(bottom, other.bottom) - Math.max(top, other.top);
    return wide <= 0 || tall <= 0 ? 0 : wide * tall / (area() + other.area() - wide * tall);
  }
}
