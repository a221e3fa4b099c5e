package org.openguide.mapping.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Span;

/**
 * A recorded RGB-D walk. Its frames are handed out in a world with z up, the floor at zero and the
 * origin under the first camera, whatever frame the recording has.
 */
public final class Recording {
  /** What the user knows better than the folder does; null leaves it to the folder. */
  public record Overrides(@Nullable Double depthUnitsPerMetre, @Nullable Lens lens) {
    public static final Overrides NONE = new Overrides(null, null);

    public Overrides {
      if (depthUnitsPerMetre != null
          && !(depthUnitsPerMetre > 0 && Double.isFinite(depthUnitsPerMetre))) {
        throw new BadInputException(
            "the depth scale must be a positive number of units a metre, such as 1000");
      }
    }
  }

  private static final int SURVEYED_FRAMES = 40;
  private static final double MAX_METRES_FROM_MIDDLE = 100;
  private static final Span USUAL_RANGE_METRES = new Span(0.5, 6);

  private record Posed(Shot shot, Transform3 cameraToRecording) {}

  private final Consumer<String> warnings;
  private final List<Posed> shots;
  private final FrameReader reader;
  private final Transform3 recordingToWorld;

  private Recording(Layout layout, Overrides overrides, Consumer<String> warnings) {
    this.warnings = warnings;
    SkippedFrames skipped = new SkippedFrames();
    shots = withoutStrays(posed(layout.shots(warnings), skipped), skipped);
    double unitsPerMetre =
        Objects.requireNonNullElse(overrides.depthUnitsPerMetre(), layout.depthUnitsPerMetre());
    Frame sample =
        firstReadable(new FrameReader(unitsPerMetre, layout.usualCamera()), layout, skipped);
    reader = new FrameReader(unitsPerMetre, camera(layout, overrides, sample, warnings));
    recordingToWorld = survey(layout.folder().path()).recordingToWorld();
    skipped.report(warnings);
  }

  /**
   * Reads the poses and a sample of the depth images, and finds the floor.
   *
   * @param warnings hears one line for each thing that is skipped or assumed, now and later
   * @throws BadInputException if the folder holds no usable recording
   */
  public static Recording open(Path folder, Overrides overrides, Consumer<String> warnings) {
    return new Recording(Layout.of(Folder.read(folder)), overrides, warnings);
  }

  /** Returns how many frames there are, if no image turns out to be bad. */
  public int size() {
    return shots.size();
  }

  /** Reads the frames one at a time, in order, and returns how many were good. */
  public int forEachFrame(Consumer<Frame> action) {
    SkippedFrames skipped = new SkippedFrames();
    int good = 0;
    for (Posed each : shots) {
      Optional<Frame> frame = read(reader, each, recordingToWorld, skipped);
      if (frame.isPresent()) {
        action.accept(frame.get());
        good++;
      }
    }
    skipped.report(warnings);
    return good;
  }

  /** Returns the motion from the world of the frames back to the recording's own frame. */
  public Transform3 worldToRecording() {
    return recordingToWorld.inverse();
  }

  private static Optional<Frame> read(
      FrameReader reader, Posed posed, Transform3 recordingToWorld, SkippedFrames skipped) {
    try {
      return Optional.of(
          reader.read(posed.shot(), recordingToWorld.after(posed.cameraToRecording())));
    } catch (BadInputException fault) {
      skipped.add(posed.shot(), fault.getMessage());
      return Optional.empty();
    }
  }

  private static List<Posed> posed(List<Shot> shots, SkippedFrames skipped) {
    List<Posed> posed = new ArrayList<>();
    for (Shot shot : shots) {
      try {
        posed.add(new Posed(shot, shot.pose().get()));
      } catch (BadInputException fault) {
        skipped.add(shot, fault.getMessage());
      }
    }
    return posed;
  }

  /** A tracker that loses its way can report a place miles off, and the map would grow to it. */
  private static List<Posed> withoutStrays(List<Posed> shots, SkippedFrames skipped) {
    List<Transform3> poses = shots.stream().map(Posed::cameraToRecording).toList();
    Point3 middle =
        new Point3(
            median(poses, Transform3::tx),
            median(poses, Transform3::ty),
            median(poses, Transform3::tz));
    List<Posed> near = new ArrayList<>();
    for (Posed each : shots) {
      if (each.cameraToRecording().translation().distanceTo(middle) <= MAX_METRES_FROM_MIDDLE) {
        near.add(each);
      } else {
        skipped.add(
            each.shot(),
            "its pose is over %.0f m from the others (poses must be in metres)"
                .formatted(MAX_METRES_FROM_MIDDLE));
      }
    }
    return near;
  }

  /** Drops the bad frames before it. */
  private Frame firstReadable(FrameReader anyReader, Layout layout, SkippedFrames skipped) {
    for (; !shots.isEmpty(); shots.removeFirst()) {
      Optional<Frame> frame = read(anyReader, shots.getFirst(), Transform3.IDENTITY, skipped);
      if (frame.isPresent()) {
        return frame.get();
      }
    }
    throw skipped.nothingLeftIn(layout.folder().path());
  }

  private static Intrinsics camera(
      Layout layout, Overrides overrides, Frame sample, Consumer<String> warnings) {
    Optional<Lens> lens =
        Optional.ofNullable(overrides.lens()).or(() -> FrameReader.storedLens(layout.folder()));
    if (lens.isPresent()) {
      return FrameReader.cameraOf(lens.get(), sample, warnings);
    }
    Intrinsics usual = sample.intrinsics();
    warnings.accept(
        String.format(
            Locale.ROOT,
            "there is no camera-intrinsics.txt; assuming --intrinsics %.1f,%.1f,%.1f,%.1f",
            usual.fx(),
            usual.fx(),
            usual.cx(),
            usual.cy()));
    // Pixels stay square in images of another shape.
    return new Lens(usual.fx(), usual.fx(), usual.cx(), usual.cy())
        .at(usual.width(), usual.height());
  }

  private Floor survey(Path folder) {
    List<Patch> patches = new ArrayList<>();
    for (Posed each : Sampling.evenly(shots, SURVEYED_FRAMES)) {
      try {
        DepthImage depth = reader.readDepth(each.shot().depth());
        patches.addAll(Patch.allIn(depth, reader.intrinsicsOf(depth), each.cameraToRecording()));
      } catch (BadInputException _) {
        // Its warning comes when the frame itself is read.
      }
    }
    if (patches.isEmpty()) {
      throw new BadInputException("the depth images in " + folder + " show no surface");
    }
    double range = median(patches, Patch::rangeMetres);
    if (range < USUAL_RANGE_METRES.min() || range > USUAL_RANGE_METRES.max()) {
      String doubt =
          String.format(
              Locale.ROOT,
              "the typical depth is %.3g m; check --depth-scale, the units a metre",
              range);
      if (range < USUAL_RANGE_METRES.min() / 10 || range > USUAL_RANGE_METRES.max() * 10) {
        throw new BadInputException(doubt);
      }
      warnings.accept(doubt);
    }
    Floor floor = Floor.find(patches, shots.stream().map(Posed::cameraToRecording).toList());
    if (!floor.wasSeen()) {
      warnings.accept("the floor is never in view, so heights count from the lowest thing seen");
    }
    return floor;
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> measure) {
    return new Median().evaluate(items.stream().mapToDouble(measure).toArray());
  }
}
