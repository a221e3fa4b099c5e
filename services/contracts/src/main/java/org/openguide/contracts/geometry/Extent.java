package org.openguide.contracts.geometry;

/** A box along the world's axes, in metres. */
public record Extent(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  public Point3 centre() {
    return new Point3((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
  }

  /** Returns the diagonal of the footprint. */
  public double breadth() {
    return Math.sqrt((maxX - minX) * (maxX - minX) + (maxY - minY) * (maxY - minY));
  }

  public double height() {
    return maxZ - minZ;
  }

  public double volume() {
    return (maxX - minX) * (maxY - minY) * height();
  }

  public Extent padded(double metres) {
    return new Extent(
        minX - metres, minY - metres, minZ - metres, maxX + metres, maxY + metres, maxZ + metres);
  }

  public boolean covers(double x, double y, double marginMetres) {
    return x >= minX - marginMetres
        && x <= maxX + marginMetres
        && y >= minY - marginMetres
        && y <= maxY + marginMetres;
  }

  /** Returns the point of the footprint that is nearest to another. */
  public Point2 nearestTo(Point2 point) {
    return new Point2(
        Math.max(minX, Math.min(maxX, point.x())), Math.max(minY, Math.min(maxY, point.y())));
  }

  public Extent union(Extent other) {
    return new Extent(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  public double sharedVolume(Extent other) {
    return Math.max(0, Math.min(maxX, other.maxX) - Math.max(minX, other.minX))
        * Math.max(0, Math.min(maxY, other.maxY) - Math.max(minY, other.minY))
        * Math.max(0, Math.min(maxZ, other.maxZ) - Math.max(minZ, other.minZ));
  }
}
