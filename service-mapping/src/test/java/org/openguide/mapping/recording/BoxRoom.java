package org.openguide.mapping.recording;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;

/** Writes recordings of a camera that circles in an empty room of 6 by 5 by 2.6 m. */
final class BoxRoom {
  static final int FRAMES = 8;
  static final double CAMERA_HEIGHT_METRES = 1.4;
  static final Intrinsics CAMERA = new Intrinsics(64, 48, 50, 50, 31.5, 23.5);

  Transform3 roomToRecording = Transform3.IDENTITY;
  double tiltDownRadians = 0.4;
  double rollRadians;
  int colourScale = 1;

  Transform3 cameraToRoom(int frame) {
    Pose2 walker = new Pose2(0, 0, 0.3 + frame * 2 * Math.PI / FRAMES).advanced(0.5);
    return Transform3.of(walker)
        .after(Transform3.cameraMount(CAMERA_HEIGHT_METRES, tiltDownRadians))
        .after(Transform3.of(new Pose2(0, 0, rollRadians)));
  }

  void writeSevenScenes(Path folder) throws IOException {
    for (int frame = 0; frame < FRAMES; frame++) {
      String stem = "frame-00000" + frame;
      writeImages(
          frame, folder.resolve(stem + ".color.png"), folder.resolve(stem + ".depth.png"), 1000);
      Transform3 p = roomToRecording.after(cameraToRoom(frame));
      Files.write(
          folder.resolve(stem + ".pose.txt"),
          List.of(
              row(p.xx(), p.xy(), p.xz(), p.tx()),
              row(p.yx(), p.yy(), p.yz(), p.ty()),
              row(p.zx(), p.zy(), p.zz(), p.tz()),
              "0 0 0 1"));
    }
    writeIntrinsics(folder);
  }

  /** Colour, depth and poses each have their own times. It writes no index of the images. */
  void writeTum(Path folder) throws IOException {
    Path colours = Files.createDirectory(folder.resolve("rgb"));
    Path depths = Files.createDirectory(folder.resolve("depth"));
    List<String> poses = new ArrayList<>(List.of("# time tx ty tz qx qy qz qw"));
    for (int frame = 0; frame < FRAMES; frame++) {
      writeImages(
          frame, colours.resolve(frame + ".00.png"), depths.resolve(frame + ".01.png"), 5000);
      Transform3 p = roomToRecording.after(cameraToRoom(frame));
      Rotation q =
          new Rotation(
              Vector3D.PLUS_I,
              Vector3D.PLUS_J,
              Poses.rotate(p, Vector3D.PLUS_I),
              Poses.rotate(p, Vector3D.PLUS_J));
      poses.add(row(frame - 0.03, 9, 9, 9, 0, 0, 0, 1));
      poses.add(
          row(
              frame + 0.015,
              p.tx(),
              p.ty(),
              p.tz(),
              -q.getQ1(),
              -q.getQ2(),
              -q.getQ3(),
              q.getQ0()));
    }
    Files.write(folder.resolve("groundtruth.txt"), poses);
    writeIntrinsics(folder);
  }

  private static void writeIntrinsics(Path folder) throws IOException {
    Files.writeString(folder.resolve("camera-intrinsics.txt"), "50 0 31.5\n0 50 23.5\n0 0 1\n");
  }

  private void writeImages(int frame, Path colourFile, Path depthFile, int unitsPerMetre)
      throws IOException {
    BufferedImage depth = new BufferedImage(64, 48, BufferedImage.TYPE_USHORT_GRAY);
    Transform3 pose = cameraToRoom(frame);
    for (int v = 0; v < 48; v++) {
      for (int u = 0; u < 64; u++) {
        Vector3D ray = Poses.rotate(pose, new Vector3D((u - 31.5) / 50, (v - 23.5) / 50, 1));
        double metres =
            Math.min(
                Math.min(reach(pose.tx(), ray.getX(), 3), reach(pose.ty(), ray.getY(), 2.5)),
                reach(pose.tz() - 1.3, ray.getZ(), 1.3));
        depth.getRaster().setSample(u, v, 0, (int) Math.round(metres * unitsPerMetre));
      }
    }
    depth.getRaster().setSamples(0, 0, 2, 1, 0, new int[] {0, 65_535});
    ImageIO.write(depth, "png", depthFile.toFile());
    ImageIO.write(
        new BufferedImage(64 * colourScale, 48 * colourScale, BufferedImage.TYPE_INT_RGB),
        "png",
        colourFile.toFile());
  }

  private static double reach(double from, double step, double halfWidth) {
    return (Math.copySign(halfWidth, step) - from) / step;
  }

  private static String row(double... numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
