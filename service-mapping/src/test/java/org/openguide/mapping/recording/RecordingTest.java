package org.openguide.mapping.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.mapping.recording.Recording.Overrides;

class RecordingTest {
  @TempDir Path folder;
  private final BoxRoom room = new BoxRoom();
  private final List<String> warnings = new ArrayList<>();

  private List<Frame> frames(Path path, Overrides overrides) {
    List<Frame> frames = new ArrayList<>();
    assertThat(Recording.open(path, overrides, warnings::add).forEachFrame(frames::add))
        .isEqualTo(frames.size());
    return frames;
  }

  private void assertReadsTheRoom(Path path, Overrides overrides) {
    List<Frame> frames = frames(path, overrides);
    assertThat(warnings).isEmpty();
    assertThat(frames).hasSize(BoxRoom.FRAMES);
    Transform3 back = Recording.open(path, overrides, warnings::add).worldToRecording();
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      assertThat(frame.intrinsics()).isEqualTo(BoxRoom.CAMERA);
      assertThat(frame.depth().metres()).startsWith(Float.NaN, Float.NaN);
      Point3 inCamera = frame.intrinsics().backProject(10, 40, frame.depth().at(10, 40));
      Point3 inRoom = room.cameraToRoom(i).apply(inCamera);
      Point3 inWorld = frame.cameraToWorld().apply(inCamera);
      assertThat(frame.cameraToWorld().tz()).isCloseTo(BoxRoom.CAMERA_HEIGHT_METRES, within(0.02));
      assertThat(inWorld.z()).isCloseTo(inRoom.z(), within(0.02));
      assertThat(back.apply(inWorld).distanceTo(room.roomToRecording.apply(inRoom)))
          .isLessThan(1e-6);
    }
  }

  @Property(seed = "3", tries = 25)
  void findsTheFloorOfAnyWorldHoweverTheCameraIsHeld(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.2, max = 1.5) double tiltDownRadians,
      @ForAll boolean portrait)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Point3 shift =
        new Point3(1000 * random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    room.roomToRecording =
        Transform3.of(
            shift,
            random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian());
    room.tiltDownRadians = tiltDownRadians;
    room.rollRadians = portrait ? Math.PI / 2 : 0.2 * random.nextDouble();
    java.io.File scratch = org.assertj.core.util.Files.newTemporaryFolder();
    try {
      room.writeSevenScenes(scratch.toPath());
      assertReadsTheRoom(scratch.toPath(), Overrides.NONE);
    } finally {
      org.assertj.core.util.Files.delete(scratch);
    }
  }

  @Test
  void readsAWorldThatIsUpsideDownFromTheFolderAbove() throws IOException {
    room.roomToRecording = Transform3.of(new Point3(0, 0, 0), 1, 0, 0, 0);
    room.writeSevenScenes(Files.createDirectory(folder.resolve("seq-01")));
    assertReadsTheRoom(folder, Overrides.NONE);
  }

  @Test
  void saysSoWhenTheFloorIsNeverSeen() throws IOException {
    room.tiltDownRadians = -0.2;
    room.writeSevenScenes(folder);
    assertThat(frames(folder, Overrides.NONE).getFirst().cameraToWorld().zz())
        .isCloseTo(Math.sin(0.2), within(0.02));
    assertThat(warnings).singleElement().asString().contains("floor is never in view");
  }

  @Test
  void readsTumByFileNamesByIndexesAndByAssociations() throws IOException {
    room.writeTum(folder);
    assertReadsTheRoom(folder, Overrides.NONE);
    index("rgb.txt", "N.00 rgb/N.00.png");
    index("depth.txt", "N.01 depth/N.01.png");
    assertReadsTheRoom(folder, Overrides.NONE);
    Files.delete(folder.resolve("rgb.txt"));
    index("associate.txt", "N.00 rgb/N.00.png N.01 depth/N.01.png");
    assertReadsTheRoom(folder, Overrides.NONE);
    index("associate.txt", "N.01,depth\\N.01.png,N.00,rgb\\N.00.png");
    assertReadsTheRoom(folder, Overrides.NONE);
  }

  private void index(String name, String line) throws IOException {
    Files.write(
        folder.resolve(name),
        Stream.concat(
                Stream.of("# a comment"),
                IntStream.range(0, BoxRoom.FRAMES).mapToObj(i -> line.replace("N", "" + i)))
            .toList());
  }

  @Test
  void takesIntrinsicsOfALargerColourImageAndAnotherDepthScale() throws IOException {
    room.colourScale = 2;
    room.writeSevenScenes(folder);
    assertReadsTheRoom(folder, new Overrides(null, Lens.parse("100,100,63.5,47.5")));
    float metres = frames(folder, Overrides.NONE).getFirst().depth().at(9, 9);
    assertThat(frames(folder, new Overrides(2000.0, null)).getFirst().depth().at(9, 9))
        .isEqualTo(metres / 2);
    assertThatThrownBy(() -> frames(folder, new Overrides(0.001, null)))
        .hasMessageContaining("--depth-scale");
  }

  @Test
  void saysWhichIntrinsicsItAssumes() throws IOException {
    room.writeSevenScenes(folder);
    Files.delete(folder.resolve("camera-intrinsics.txt"));
    assertThat(frames(folder, Overrides.NONE).getFirst().intrinsics().fx()).isEqualTo(58.5);
    assertThat(warnings).anyMatch(line -> line.contains("assuming --intrinsics 58.5,58.5,"));
  }

  @ParameterizedTest
  @CsvSource({
    "0.pose.txt, 1 0 0 -inf 0 1 0 0 0 0 1 0, not finite",
    "3.pose.txt, 2 0 0 0 0 2 0 0 0 0 2 0, not a rigid motion",
    "3.pose.txt, 1 0 0 0 0 1 0 0 0 0 -1 0, not a rigid motion",
    "3.pose.txt, 1 0 0 1e9 0 1 0 0 0 0 1 0, from the others",
    "3.pose.txt, 1 0 0, has 3 numbers",
    "3.pose.txt, missing, does not exist",
    "0.depth.png, cut, truncated",
    "3.depth.png, missing, does not exist",
    "7.color.png, cut, truncated",
    "3.color.png, missing, does not exist"
  })
  void oneBadFrameCostsOneLine(String file, String content, String cause) throws IOException {
    room.writeSevenScenes(folder);
    Path path = folder.resolve("frame-00000" + file);
    switch (content) {
      case "missing" -> Files.delete(path);
      case "cut" -> Files.write(path, Arrays.copyOf(Files.readAllBytes(path), 50));
      default -> Files.writeString(path, content);
    }
    assertThat(frames(folder, Overrides.NONE)).hasSize(BoxRoom.FRAMES - 1);
    assertThat(warnings).singleElement().asString().contains("frame-00000" + file.charAt(0), cause);
  }

  @Test
  void aFolderWithNothingToReadCostsOneLine() throws IOException {
    assertThatThrownBy(() -> frames(folder.resolve("none"), Overrides.NONE))
        .hasMessageEndingWith("does not exist");
    assertThatThrownBy(() -> frames(folder, Overrides.NONE)).hasMessageContaining("is empty");
    Files.writeString(folder.resolve("frame-000000.pose.txt"), "nan ".repeat(16));
    assertThatThrownBy(() -> frames(folder, Overrides.NONE))
        .hasMessageContainingAll("no usable frame", "not finite");
    assertThat(warnings).isEmpty();
  }

  @Property(seed = "4")
  void numbersReadTheSameHoweverTheyAreSaved(
      @ForAll @net.jqwik.api.constraints.Size(4)
          List<@DoubleRange(min = -1e3, max = 1e3) Double> numbers,
      @ForAll @IntRange(max = 2) int encoding,
      @ForAll @IntRange(max = 4) int style)
      throws IOException {
    String separator = List.of(" ", ",", ", ", ";", "\t").get(style);
    String row =
        numbers.stream()
            .map(n -> n.toString().replace('.', style > 2 ? ',' : '.'))
            .collect(Collectors.joining(separator));
    Path file = Files.createTempFile("numbers", ".txt");
    try {
      Files.writeString(
          file,
          "\uFEFFPose\r\n\r\n" + row + " # metres\r\n",
          Charset.forName(List.of("UTF-8", "UTF-16LE", "UTF-16BE").get(encoding)));
      assertThat(TextTable.readNumbers(file)).containsExactly(numbers.toArray(Double[]::new));
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @CsvSource({"lounge, 125, 1, -1.53", "tum-cabinet, 58, 2, 0"})
  void findsTheFloorOfRealRecordings(String name, int size, int upAxis, double floor) {
    Path path = Path.of(System.getProperty("openguide.testData", "absent"), "rgbd", name);
    assumeTrue(Files.isDirectory(path), "needs the recording in " + path);
    Recording recording = Recording.open(path, Overrides.NONE, warnings::add);
    Transform3 back = recording.worldToRecording();
    assertThat(warnings).isEmpty();
    assertThat(recording.size()).isEqualTo(size);
    assertThat(upAxis == 1 ? back.yz() : back.zz()).isGreaterThan(Math.cos(Math.toRadians(2)));
    assertThat(upAxis == 1 ? back.ty() : back.tz()).isCloseTo(floor, within(0.06));
  }
}
