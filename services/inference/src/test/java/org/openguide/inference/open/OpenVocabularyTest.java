package org.openguide.inference.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.inference.SharedData;
import org.openguide.inference.detection.Boxes;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.open.OpenVocabulary.State;
import org.openguide.inference.store.Catalogue;

class OpenVocabularyTest {
  private static final PixelBox RED = new PixelBox(400, 100, 480, 180);
  private static final Span ANY = new Span(0, 1);
  private static final Target KEYS =
      Target.any(
          new ThingProfile(
              "keys", List.of(), List.of(), ANY, ANY, ANY, false, Map.of(), Map.of(), Map.of()));

  @TempDir static Path toys;
  @TempDir Path cache;
  @TempDir Path data;
  private final List<String> notes = new ArrayList<>();

  @BeforeAll
  static void writeToys() throws IOException {
    ColourModels.write(toys);
  }

  private static FolderHub toyHub() throws IOException {
    return new FolderHub(model -> toys.resolve(model.hubName()));
  }

  private static ColourImage scene(int colour) {
    int[] rgb = new int[640 * 480];
    Arrays.setAll(
        rgb,
        i ->
            i % 640 >= 400 && i % 640 < 480 && i / 640 >= 100 && i / 640 < 180 ? colour : 0xFFFFFF);
    return new ColourImage(640, 480, rgb);
  }

  @Test
  void modelsThatSeeNothingAreDownloadedButNotTrusted() throws IOException {
    try (var hub = new FolderHub(ColourModels::standIn)) {
      var open = new OpenVocabulary(hub.store(cache));
      for (OpenModel model : OpenModel.values()) {
        assertThat(open.download(model).state()).isEqualTo(State.FAILED);
        assertThat(open.status(model).selfCheck()).contains("of 6 drawings");
      }
      try (Eyes eyes = Eyes.open(hub.store(cache), data, notes::add)) {
        assertThat(eyes.vocabulary().canName("home", KEYS)).isFalse();
        assertThat(eyes.detectorFor("home", List.of(KEYS)).cues(scene(0))).isEmpty();
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("is not used"));
      }
    }
  }

  @Test
  void withoutThemTheHubIsNotAskedAndTheOfferIsMadeOnce() throws IOException {
    try (var hub = toyHub();
        Eyes eyes = Eyes.open(hub.store(cache), data, notes::add)) {
      eyes.offerOpenVocabulary();
      eyes.offerOpenVocabulary();
      assertThat(notes).containsExactly(OpenVocabulary.OFFER);
      assertThat(hub.requests).hasValue(0);
    }
  }

  @Test
  void aHubWithoutSiglipIsNamedOnceAndOnlyTargetsAreThenJudged() throws IOException {
    try (var hub = toyHub();
        Eyes eyes = Eyes.open(hub.store(cache), data, notes::add)) {
      assertThat(eyes.detectorFor("home", List.of()).givesOpinionsOnAnything()).isFalse();
      assertThat(eyes.detectorFor("home", List.of(KEYS)).givesOpinionsOnAnything()).isFalse();
      assertThat(notes).singleElement().asString().contains("without SigLIP", "look-alike");
    }
  }

  @Test
  void modelsThatPassFindAThingByNameAndJudgeTheScene() throws IOException {
    Path detr = SharedData.model(Catalogue.DETR);
    Files.createSymbolicLink(
        Files.createDirectories(cache.resolve("facebook")).resolve(detr.getFileName()), detr);
    try (var hub = toyHub()) {
      Stream.of(OpenModel.values()).forEach(new OpenVocabulary(hub.store(cache))::download);
      try (Eyes eyes = Eyes.open(hub.store(cache), data, notes::add)) {
        eyes.offerOpenVocabulary();
        assertThat(notes).isEmpty();
        assertThat(eyes.vocabulary().canName("home", KEYS)).isTrue();
        Detector detector = eyes.detectorFor("home", List.of(KEYS));
        assertThat(detector.detect(scene(0xE01010), 0.5))
            .filteredOn(each -> each.label().equals("keys"))
            .isNotEmpty()
            .allMatch(each -> Boxes.shareWithin(each.box(), RED) > 0.5);
        assertThat(detector.detect(scene(0x1020E0), 0.5))
            .noneMatch(each -> each.label().equals("keys"));

        SceneCues red = detector.cues(scene(0xE01010)).orElseThrow();
        assertThat(red.promise().get("keys")).isGreaterThan(0.9);
        assertThat(red.roomOdds().get(RoomType.KITCHEN)).isGreaterThan(0.9);
        assertThat(detector.cues(new ColourImage(4, 3, new int[12])).orElseThrow().promise())
            .containsOnlyKeys("keys");
      }
    }
  }

  @Test
  void anotherDetectorsFindTakesTheNameOfALookAlikeThatSuitsItBetter() {
    Target wall =
        Target.any(
            new ThingProfile(
                "wall",
                List.of(),
                List.of("keys"),
                ANY,
                ANY,
                ANY,
                false,
                Map.of(),
                Map.of(),
                Map.of()));
    var patch = new PixelBox(427, 120, 453, 140);
    List<Detection> others =
        List.of(new Detection("wall", 0.9, patch, null), new Detection("cup", 0.8, patch, null));
    try (var owl = new OwlVit(toys.resolve(OpenModel.OWL_VIT.hubName()))) {
      IntFunction<List<Detection>> checked =
          colour ->
              NamedThings.findAndCheck(owl, scene(colour), List.of(), 0.5, others, List.of(wall));
      assertThat(checked.apply(0xE01010))
          .extracting(Detection::label)
          .containsExactly("keys", "cup");
      assertThat(checked.apply(0x1020E0)).isEqualTo(others);
      assertThat(checked.apply(0x10B020)).isEqualTo(others);
    }
  }

  @Test
  void aSecondOpinionRaisesOrSinksACandidate() {
    try (var clip = new Clip(toys.resolve(OpenModel.CLIP.hubName()))) {
      var candidate = new Detection("keys", 0.8, RED, null);
      var opinions = new Opinions(clip);
      assertThat(opinions.onCandidate(scene(0xE01010), candidate, KEYS.profile()).score())
          .isGreaterThan(0.9);
      assertThat(opinions.onCandidate(scene(0x1020E0), candidate, KEYS.profile()).score())
          .isLessThan(0.5);
    }
  }

  @Test
  void aFolderIsCopiedOnlyIfItPassesAndAChangedFileIsCheckedAgain() throws IOException {
    try (var hub = toyHub()) {
      var open = new OpenVocabulary(hub.store(cache));
      assertThat(open.adopt(toys))
          .extracting(OpenVocabulary.Status::state)
          .containsExactly(State.READY, State.READY);
      assertThat(open.adopt(SharedData.path("models")))
          .extracting(OpenVocabulary.Status::state)
          .containsExactly(State.FAILED, State.FAILED);
      assertThat(open.status(OpenModel.CLIP).state()).isEqualTo(State.READY);

      Files.writeString(
          open.status(OpenModel.CLIP).folder().resolve("onnx/text_model.onnx"),
          "version https://git-lfs");
      assertThat(open.status(OpenModel.CLIP).selfCheck()).startsWith("did not run");
      assertThatThrownBy(() -> open.adopt(data)).hasMessageContaining("holds neither");
      assertThat(hub.requests).hasValue(0);
    }
  }

  @Test
  void theHubsOwnChecksumIsHeldAgainstTheFile() throws IOException {
    try (var hub = toyHub()) {
      hub.announcedChecksum = "0".repeat(64);
      var open = new OpenVocabulary(hub.store(cache));
      assertThatThrownBy(() -> open.download(OpenModel.CLIP))
          .hasMessageContaining("wrong checksum");
      assertThat(open.status(OpenModel.CLIP).state()).isEqualTo(State.MISSING);
    }
  }
}
