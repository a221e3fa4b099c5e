package org.openguide.launcher.robot;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;

/** Writes frames in the 7-Scenes layout, with depth in millimetres. */
final class WalkWriter {
  private static final int LARGEST_MILLIMETRES = 65_534;

  private final Path folder;
  private int frames;

  WalkWriter(Path folder) {
    this.folder = folder;
  }

  int frames() {
    return frames;
  }

  /** The pose is written last, and whole, so a frame that has one is complete. */
  void write(Frame frame, ColourImage colour) throws IOException {
    if (frames == 0) {
      Files.createDirectories(folder);
      Intrinsics lens = frame.intrinsics();
      Files.writeString(
          folder.resolve("camera-intrinsics.txt"),
          row(lens.fx(), 0, lens.cx()) + row(0, lens.fy(), lens.cy()) + row(0, 0, 1));
    }
    String name = String.format(Locale.ROOT, "frame-%06d", frames);
    var picture = new BufferedImage(colour.width(), colour.height(), BufferedImage.TYPE_INT_RGB);
    picture.getRaster().setDataElements(0, 0, colour.width(), colour.height(), colour.rgb());
    ImageIO.write(picture, "jpeg", folder.resolve(name + ".color.jpg").toFile());
    ImageIO.write(millimetres(frame.depth()), "png", folder.resolve(name + ".depth.png").toFile());
    Transform3 t = frame.cameraToWorld();
    Path part = folder.resolve("pose.part");
    Files.writeString(
        part,
        row(t.xx(), t.xy(), t.xz(), t.tx())
            + row(t.yx(), t.yy(), t.yz(), t.ty())
            + row(t.zx(), t.zy(), t.zz(), t.tz())
            + row(0, 0, 0, 1));
    Files.move(part, folder.resolve(name + ".pose.txt"), StandardCopyOption.ATOMIC_MOVE);
    frames++;
  }

  private static BufferedImage millimetres(DepthImage depth) {
    int[] pixels = new int[depth.metres().length];
    for (int i = 0; i < pixels.length; i++) {
      int value = Math.round(depth.metres()[i] * 1000);
      pixels[i] = value > 0 && value <= LARGEST_MILLIMETRES ? value : 0;
    }
    var image = new BufferedImage(depth.width(), depth.height(), BufferedImage.TYPE_USHORT_GRAY);
    image.getRaster().setSamples(0, 0, depth.width(), depth.height(), 0, pixels);
    return image;
  }

  private static String row(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
