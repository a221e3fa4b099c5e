package org.openguide.mapping.recording;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.geometry.Transform3;

/** The TUM RGB-D layout: colour, depth and poses each on their own clock ticks. */
record TumLayout(Folder folder) implements Layout {
  private static final double MAX_COLOUR_GAP_SECONDS = 0.05;
  private static final double MAX_POSE_GAP_SECONDS = 0.1;
  private static final String[] ASSOCIATIONS = {
    "associate.txt", "associations.txt", "associated.txt"
  };
  private static final String POSES = "groundtruth.txt";

  private record Images(Path colour, Path depth) {}

  static boolean fits(Folder folder) {
    return folder.find(ASSOCIATIONS).isPresent()
        || folder.find(POSES, "rgb.txt", "depth.txt").isPresent()
        || (folder.find("rgb").isPresent() && folder.find("depth").isPresent());
  }

  @Override
  public List<Shot> shots(Consumer<String> warnings) {
    Path posesFile =
        folder
            .find(POSES)
            .orElseThrow(
                () ->
                    new BadInputException(folder.path() + " has no " + POSES + " with the poses"));
    NavigableMap<Double, TextTable.Row> poses = new TreeMap<>();
    forEachTimedRow(posesFile, 8, warnings, poses::put);
    Map<Double, Images> images =
        folder
            .find(ASSOCIATIONS)
            .map(file -> associated(file, warnings))
            .orElseGet(() -> pairedByTime(warnings));
    List<Shot> shots = new ArrayList<>();
    images.forEach(
        (seconds, pair) ->
            shots.add(
                new Shot(
                    String.format(Locale.ROOT, "the frame at %.4f s", seconds),
                    Math.round(seconds * 1e9),
                    pair.colour(),
                    pair.depth(),
                    () -> poseAt(seconds, poses, posesFile))));
    return shots;
  }

  private static Transform3 poseAt(
      double seconds, NavigableMap<Double, TextTable.Row> poses, Path file) {
    return nearest(poses, seconds, MAX_POSE_GAP_SECONDS)
        .map(Poses::ofTumRow)
        .orElseThrow(
            () ->
                new BadInputException(
                    file + " has no pose within " + MAX_POSE_GAP_SECONDS + " s of it"));
  }

  /** Keyed by the depth's time, since that is what the pose must fit. */
  private Map<Double, Images> associated(Path file, Consumer<String> warnings) {
    Map<Double, Images> images = new TreeMap<>();
    forEachTimedRow(
        file,
        4,
        warnings,
        (_, row) -> {
          int depthAt = row.fields().get(1).toLowerCase(Locale.ROOT).contains("depth") ? 0 : 2;
          images.put(
              row.number(depthAt), new Images(path(row, 3 - depthAt), path(row, depthAt + 1)));
        });
    return images;
  }

  private Map<Double, Images> pairedByTime(Consumer<String> warnings) {
    NavigableMap<Double, Path> colours = timedFiles("rgb", warnings);
    NavigableMap<Double, Path> depths = timedFiles("depth", warnings);
    Map<Double, Images> images = new TreeMap<>();
    depths.forEach(
        (seconds, depth) ->
            nearest(colours, seconds, MAX_COLOUR_GAP_SECONDS)
                .ifPresent(colour -> images.put(seconds, new Images(colour, depth))));
    if (images.size() < depths.size()) {
      warnings.accept(
          "skipped %d of %d depth images, which have no colour image within %s s"
              .formatted(depths.size() - images.size(), depths.size(), MAX_COLOUR_GAP_SECONDS));
    }
    return images;
  }

  /** Reads the index file, or else the times from the names of the images. */
  private NavigableMap<Double, Path> timedFiles(String kind, Consumer<String> warnings) {
    NavigableMap<Double, Path> files = new TreeMap<>();
    Optional<Path> index = folder.find(kind + ".txt");
    if (index.isPresent()) {
      forEachTimedRow(index.get(), 2, warnings, (seconds, row) -> files.put(seconds, path(row, 1)));
      return files;
    }
    Folder.read(folder.find(kind).orElse(folder.path().resolve(kind)))
        .entries()
        .forEach(
            (name, file) ->
                TextTable.parseNumber(name.replaceFirst("\\.[a-z]+$", ""))
                    .ifPresent(seconds -> files.put(seconds, file)));
    return files;
  }

  private Path path(TextTable.Row row, int field) {
    try {
      return folder.path().resolve(row.fields().get(field).replace('\\', '/'));
    } catch (InvalidPathException fault) {
      throw new BadInputException(row.place() + " has no usable file name", fault);
    }
  }

  private static void forEachTimedRow(
      Path file, int fields, Consumer<String> warnings, BiConsumer<Double, TextTable.Row> action) {
    List<TextTable.Row> rows = TextTable.read(file);
    List<String> faults = new ArrayList<>();
    for (TextTable.Row row : rows) {
      try {
        if (row.fields().size() < fields) {
          throw new BadInputException(
              "%s has %d fields, not %d".formatted(row.place(), row.fields().size(), fields));
        }
        if (!Double.isFinite(row.number(0))) {
          throw new BadInputException(row.place() + " has a time that is not finite");
        }
        action.accept(row.number(0), row);
      } catch (BadInputException fault) {
        faults.add(String.valueOf(fault.getMessage()));
      }
    }
    if (faults.size() == rows.size()) {
      throw new BadInputException(rows.isEmpty() ? file + " lists nothing" : faults.getFirst());
    }
    if (!faults.isEmpty()) {
      String others = faults.size() > 1 ? " and " + (faults.size() - 1) + " more bad lines" : "";
      warnings.accept(faults.getFirst() + "; skipped it" + others);
    }
  }

  private static <T> Optional<T> nearest(
      NavigableMap<Double, T> byTime, double seconds, double maxGapSeconds) {
    return byTime
        .subMap(seconds - maxGapSeconds, true, seconds + maxGapSeconds, true)
        .entrySet()
        .stream()
        .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - seconds)))
        .map(Map.Entry::getValue);
  }

  @Override
  public double depthUnitsPerMetre() {
    return 5000;
  }

  @Override
  public Intrinsics usualCamera() {
    return new Intrinsics(640, 480, 525, 525, 319.5, 239.5);
  }
}
