package org.openguide.mapping.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openguide.contracts.camera.Intrinsics;

/** Three files for each frame: frame-N.color.png or .jpg, frame-N.depth.png, frame-N.pose.txt. */
record SevenScenesLayout(Folder folder) implements Layout {
  private static final Pattern FRAME_FILE =
      Pattern.compile(
          "(frame[-_](\\d{1,9}))\\.(colou?r\\.(png|jpe?g|webp)|depth\\.png|pose\\.txt)");

  /** The layout keeps no times, so frames are taken to be numbered at 30 a second. */
  private static final long FRAME_NANOS = 33_333_333;

  static boolean fits(Folder folder) {
    return folder.entries().keySet().stream().anyMatch(FRAME_FILE.asMatchPredicate());
  }

  @Override
  public List<Shot> shots(Consumer<String> warnings) {
    Map<Long, Shot> byNumber = new TreeMap<>();
    for (String name : folder.entries().keySet()) {
      Matcher file = FRAME_FILE.matcher(name);
      if (file.matches()) {
        byNumber.computeIfAbsent(Long.parseLong(file.group(2)), n -> shot(file.group(1), n));
      }
    }
    return List.copyOf(byNumber.values());
  }

  private Shot shot(String stem, long number) {
    String[] colourEndings =
        Stream.of(".color.", ".colour.")
            .flatMap(word -> Stream.of("png", "jpg", "jpeg", "webp").map(type -> word + type))
            .toArray(String[]::new);
    return new Shot(
        stem,
        number * FRAME_NANOS,
        file(stem, colourEndings).orElse(folder.path().resolve(stem + ".color.*")),
        expected(stem, ".depth.png"),
        () -> Poses.readMatrix(expected(stem, ".pose.txt")));
  }

  private Path expected(String stem, String ending) {
    return file(stem, ending).orElse(folder.path().resolve(stem + ending));
  }

  private Optional<Path> file(String stem, String... endings) {
    return folder.find(Arrays.stream(endings).map(ending -> stem + ending).toArray(String[]::new));
  }

  @Override
  public double depthUnitsPerMetre() {
    return 1000;
  }

  @Override
  public Intrinsics usualCamera() {
    return new Intrinsics(640, 480, 585, 585, 320, 240);
  }
}
