package org.openguide.mapping.recording;

import java.awt.image.Raster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.inference.image.ImageFiles;

/** Reads a recording's images with its depth scale and its camera. */
final class FrameReader {
  private static final String INTRINSICS_FILE = "camera-intrinsics.txt";
  private static final int NO_DEPTH = 65_535;
  private static final double MAX_OFF_CENTRE = 0.2;
  private static final double MAX_ASPECT_CHANGE = 0.05;

  private final double unitsPerMetre;
  private final Intrinsics camera;

  FrameReader(double unitsPerMetre, Intrinsics camera) {
    this.unitsPerMetre = unitsPerMetre;
    this.camera = camera;
  }

  /** Returns the lens in the recording's own file, which several sequences may share. */
  static Optional<Lens> storedLens(Folder folder) {
    Path shared = folder.path().toAbsolutePath().normalize().resolveSibling(INTRINSICS_FILE);
    return folder
        .find(INTRINSICS_FILE)
        .or(() -> Optional.of(shared).filter(Files::isRegularFile))
        .map(Lens::read);
  }

  /** Settles whether a lens belongs to the colour or the depth image, by where its centre lies. */
  static Intrinsics cameraOf(Lens lens, Frame sample, Consumer<String> warnings) {
    Intrinsics camera = lens.at(sample.depth().width(), sample.depth().height());
    ColourImage colour = Objects.requireNonNull(sample.colour());
    Intrinsics ofColour = lens.at(colour.width(), colour.height());
    if (differInShape(camera, colour.width(), colour.height())) {
      warnings.accept("the colour and depth images differ in shape; taking them to show one view");
    }
    if (offCentre(ofColour) < offCentre(camera)) {
      camera = ofColour;
    }
    if (offCentre(camera) > MAX_OFF_CENTRE) {
      warnings.accept(
          "the intrinsics put the centre at %.0f,%.0f in %dx%d images; they may be for another size"
              .formatted(camera.cx(), camera.cy(), camera.width(), camera.height()));
    }
    return camera;
  }

  /**
   * Reads both images.
   *
   * @throws BadInputException if either is missing or damaged
   */
  Frame read(Shot shot, Transform3 cameraToWorld) {
    DepthImage depth = readDepth(shot.depth());
    return new Frame(
        shot.stampNanos(),
        intrinsicsOf(depth),
        depth,
        ImageFiles.readAsStored(shot.colour()),
        cameraToWorld,
        Poses.onFloor(cameraToWorld),
        null);
  }

  Intrinsics intrinsicsOf(DepthImage depth) {
    double wider = (double) depth.width() / camera.width();
    double taller = (double) depth.height() / camera.height();
    return new Intrinsics(
        depth.width(),
        depth.height(),
        camera.fx() * wider,
        camera.fy() * taller,
        camera.cx() * wider + (wider - 1) / 2,
        camera.cy() * taller + (taller - 1) / 2);
  }

  DepthImage readDepth(Path file) {
    Raster raster = ImageFiles.readSamples(file);
    if (raster.getNumBands() != 1 || raster.getSampleModel().getSampleSize(0) != Short.SIZE) {
      throw new BadInputException(file + " is not a 16-bit grey depth image");
    }
    int width = raster.getWidth();
    int height = raster.getHeight();
    float[] metres = raster.getSamples(0, 0, width, height, 0, new float[width * height]);
    for (int i = 0; i < metres.length; i++) {
      boolean unknown = metres[i] <= 0 || metres[i] >= NO_DEPTH;
      metres[i] = unknown ? Float.NaN : (float) (metres[i] / unitsPerMetre);
    }
    return new DepthImage(width, height, metres);
  }

  private static boolean differInShape(Intrinsics camera, int width, int height) {
    double change = (double) width * camera.height() / ((double) height * camera.width());
    return Math.abs(change - 1) > MAX_ASPECT_CHANGE;
  }

  private static double offCentre(Intrinsics camera) {
    return Math.hypot(camera.cx() / camera.width() - 0.5, camera.cy() / camera.height() - 0.5);
  }
}
