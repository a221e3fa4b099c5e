package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.map.SeenObject;
import org.openguide.mapping.HomeMap;
import org.openguide.simulator.camera.Perception;
import org.openguide.simulator.camera.Renderer;
import org.openguide.simulator.camera.SimulatedCamera;
import org.openguide.simulator.home.Colour;
import org.openguide.simulator.home.Home;

/** What the object map makes of the faults of real cameras and detectors. */
class ObjectsTest {
  private static final Transform3 CARRIED = Transform3.cameraMount(1.5, 0.4);

  @TempDir Path folder;
  private final HomeMap map = new HomeMap(Flats.LANGUAGE.commonsense());

  /** Looks at a place from several others, with a detector that names no colours. */
  private void lookAt(Home home, Point2 place, UnaryOperator<Frame> fault, double... xys) {
    var camera =
        new SimulatedCamera(home, Perception.PERFECT, 1, SimulatedCamera.STANDARD_LENS, CARRIED);
    for (int i = 0; i < xys.length; i += 2) {
      var from = new Point2(xys[i], xys[i + 1]);
      Frame frame = camera.captureInColour(Pose2.at(from, from.bearingTo(place)), 0);
      map.add(fault.apply(renamed(frame, label -> label)));
    }
  }

  private static Frame renamed(Frame frame, UnaryOperator<String> names) {
    return frame.withDetections(
        frame.detections().stream()
            .map(seen -> new Detection(names.apply(seen.label()), 0.98, seen.box(), null))
            .filter(seen -> !seen.label().isEmpty())
            .toList());
  }

  private static Frame withoutDepthOn(String label, Home home, Frame frame) {
    var renderer = new Renderer(home, frame.intrinsics());
    renderer.render(frame.cameraToWorld());
    int width = frame.depth().width();
    float[] metres = frame.depth().metres().clone();
    for (int i = 0; i < metres.length; i++) {
      if (renderer
          .thingAt(i % width, i / width)
          .filter(thing -> thing.label().equals(label))
          .isPresent()) {
        metres[i] = Float.NaN;
      }
    }
    return new Frame(
        0,
        frame.intrinsics(),
        new DepthImage(width, frame.depth().height(), metres),
        frame.colour(),
        frame.cameraToWorld(),
        frame.robot(),
        frame.detections());
  }

  private List<SeenObject> believed() {
    return map.view().orElseThrow().objects().stream().filter(SeenObject::isBelieved).toList();
  }

  @Test
  void aChairThatReturnsNoDepthIsPlacedByItsFeet() throws IOException {
    Home home =
        Flats.with(
            folder,
            "open",
            "{\"label\": \"chair\", \"at\": [3, 2.8], \"facing\": 270, \"colour\": \"black\"}");
    var place = new Point2(3, 2.8);

    lookAt(home, place, frame -> withoutDepthOn("chair", home, frame), 0.8, 2, 2.6, 0.5, 5.2, 1.6);

    assertThat(believed())
        .singleElement()
        .satisfies(
            chair -> {
              assertThat(chair.position().onFloor().distanceTo(place)).isLessThan(0.25);
              assertThat(chair.extent().maxZ()).isCloseTo(0.9, within(0.15));
              assertThat(chair.colour()).isEqualTo("black");
            });
  }

  @Test
  void aPersonOnAPosterIsNotBelievedAtAnySlant() throws IOException {
    Home home = Flats.with(folder, "open", "");
    var place = new Point2(3, 4);
    UnaryOperator<Frame> poster =
        frame ->
            frame.withDetections(
                List.of(
                    new Detection(
                        "person",
                        0.99,
                        boxRound(frame, new Point3(2.7, 3.95, 0.6), new Point3(3.3, 3.95, 1.9)),
                        null)));

    lookAt(home, place, poster, 1.5, 3.2, 2.4, 2.8, 3.5, 2.9, 4.6, 3.2);

    assertThat(map.view().orElseThrow().objects()).isNotEmpty();
    assertThat(believed()).isEmpty();
  }

  @Test
  void aClockOnTheWallIsNoAlarmClock() throws IOException {
    Home home = Flats.with(folder, "open", "");
    UnaryOperator<Frame> clock =
        frame ->
            frame.withDetections(
                List.of(
                    new Detection(
                        "alarm clock",
                        0.99,
                        boxRound(frame, new Point3(2.88, 3.95, 1.1), new Point3(3.12, 3.95, 1.34)),
                        null)));

    lookAt(home, new Point2(3, 4), clock, 1.5, 3.2, 2.4, 2.8, 3.5, 2.9, 4.6, 3.2);

    assertThat(map.view().orElseThrow().objects()).isNotEmpty();
    assertThat(believed()).isEmpty();
  }

  private static PixelBox boxRound(Frame frame, Point3 first, Point3 second) {
    Intrinsics lens = frame.intrinsics();
    Point3 a = frame.cameraToWorld().inverse().apply(first);
    Point3 b = frame.cameraToWorld().inverse().apply(second);
    return new PixelBox(
        lens.cx() + lens.fx() * a.x() / a.z(), lens.cy() + lens.fy() * b.y() / b.z(),
        lens.cx() + lens.fx() * b.x() / b.z(), lens.cy() + lens.fy() * a.y() / a.z());
  }

  @Test
  void aCabinetOnTheFloorIsNoTv() throws IOException {
    Home home =
        Flats.with(
            folder,
            "open",
            "{\"label\": \"dresser\", \"at\": [3, 2.5], \"size\": [0.9, 0.4, 0.6]}");

    lookAt(home, new Point2(3, 2.5), frame -> renamed(frame, _ -> "tv"), 1, 2, 2, 0.7, 4.9, 2);

    assertThat(map.view().orElseThrow().objects()).isNotEmpty();
    assertThat(believed()).isEmpty();
  }

  @Test
  void severalBoxesRoundOneThingMakeOneThing() throws IOException {
    Home home = Flats.with(folder, "open", "{\"label\": \"potted plant\", \"at\": [3, 2.5]}");
    UnaryOperator<Frame> repeating =
        frame -> {
          PixelBox box = frame.detections().getFirst().box();
          double middle = (box.top() + box.bottom()) / 2;
          return frame.withDetections(
              List.of(
                  new Detection("potted plant", 0.99, box, null),
                  new Detection(
                      "potted plant",
                      0.98,
                      new PixelBox(box.left(), box.top(), box.right(), middle),
                      null),
                  new Detection(
                      "vase",
                      0.97,
                      new PixelBox(
                          box.left() + box.width() / 5,
                          middle + box.height() / 8,
                          box.right() - box.width() / 5,
                          box.bottom()),
                      null)));
        };

    lookAt(home, new Point2(3, 2.5), repeating, 1, 2, 2.5, 0.6, 4.9, 2);

    assertThat(believed())
        .extracting(SeenObject::label, SeenObject::sightings)
        .containsExactly(tuple("potted plant", 3));
  }

  @ParameterizedTest
  @EnumSource(
      value = Colour.class,
      names = {"BLACK", "RED", "YELLOW", "GREEN", "BLUE", "PURPLE"})
  void aThingHasItsOwnColourAndNotItsTables(Colour colour) throws IOException {
    lookAt(
        bottleOn("dining table", colour), new Point2(3, 3.2), frame -> frame, 2, 2.4, 3, 2, 4, 2.4);

    assertThat(believed())
        .filteredOn(thing -> thing.label().equals("bottle"))
        .extracting(SeenObject::colour)
        .containsExactly(colour.spoken());
  }

  @ParameterizedTest
  @CsvSource({"counter, counter", "side table, surface"})
  void aSupportThatNoDetectorNamesIsToldByItsHeight(String support, String said)
      throws IOException {
    lookAt(
        bottleOn(support, Colour.RED),
        new Point2(3, 3.2),
        frame -> renamed(frame, label -> label.equals("bottle") ? label : ""),
        2,
        2.4,
        3,
        2,
        4,
        2.4);

    assertThat(believed()).extracting(SeenObject::carrier).containsExactly(said);
  }

  private Home bottleOn(String support, Colour colour) throws IOException {
    return Flats.with(
        folder,
        "open",
        """
        {"label": "%s", "at": [3, 3.2], "facing": 270, "colour": "brown",
         "holds": [{"label": "bottle", "at": [3, 3.2], "colour": "%s"}]}
        """
            .formatted(support, colour.spoken()));
  }
}
