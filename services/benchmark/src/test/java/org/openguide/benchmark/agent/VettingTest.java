package org.openguide.benchmark.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.DepthImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.camera.Intrinsics;
import org.openguide.contracts.camera.Opinion;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.mapping.Spotter;

/** A robot walks up to a thing that its detector is sure is a toilet. */
class VettingTest {
  private static final class Sure implements Detector {
    private List<Detection> found = List.of(boxed("toilet", 24), boxed("sink", 0));
    private double logOdds;
    private boolean judgesAnything;
    private int looks;
    private int runs;
    private Detector closed = this;
    private Set<String> labels = Set.of("toilet", "sink");

    @Override
    public List<Detection> detect(ColourImage image, double minScore) {
      runs++;
      return found;
    }

    @Override
    public Set<String> labels() {
      return labels;
    }

    @Override
    public Detector closed() {
      return closed;
    }

    @Override
    public boolean givesOpinions() {
      return true;
    }

    @Override
    public boolean givesOpinionsOnAnything() {
      return judgesAnything;
    }

    @Override
    public Opinion opinionOf(ColourImage image, Detection asked, ThingProfile kind) {
      looks++;
      return new Opinion(logOdds, "garbage can");
    }
  }

  private final Sure detector = new Sure();
  private Spotter spotter =
      new Spotter(
          detector,
          List.of(Target.any(Flats.LANGUAGE.profileOf("toilet"))),
          Flats.LANGUAGE.commonsense());

  @Test
  void aGoodJudgeKeepsOutADoubtedNameThatNobodyAskedForUntilALookBearsItOut() {
    detector.judgesAnything = true;
    detector.found = List.of(boxed("sink", 24));
    assertThat(seenFrom(3, -2.5)).isEmpty();
    assertThat(seenFrom(2, 5)).containsExactly("sink");
    assertThat(seenFrom(1, -9))
        .as("once it is settled, it costs no more looks")
        .containsExactly("sink");
  }

  @Test
  void targetsGetTheirLooksBeforeOtherThings() {
    detector.judgesAnything = true;
    detector.found =
        List.of(boxed("sink", 0), boxed("bed", 16), boxed("tv", 32), boxed("toilet", 48));

    assertThat(seenFrom(2, 3)).containsExactly("sink", "bed", "toilet");
  }

  @Test
  void aDoubtedTargetIsNotReportedEvenFromOneFlatteringView() {
    assertThat(seenFrom(3, -2)).containsExactly("sink");
    assertThat(seenFrom(2, 1.5)).containsExactly("sink");
  }

  @Test
  void aTargetThatIsBorneOutIsLookedAtAgainOnlyFromANewPlace() {
    assertThat(seenFrom(3, 2)).containsExactly("toilet", "sink");
    assertThat(seenFrom(2.75, -9)).containsExactly("toilet", "sink");
    assertThat(detector.looks).isEqualTo(1);

    assertThat(seenFrom(1.5, 0)).containsExactly("toilet", "sink");
    assertThat(detector.looks).isEqualTo(2);
  }

  @Test
  void aNameThatWasEnoughFromAfarIsTakenBackIfNearLooksAddNothing() {
    assertThat(seenFrom(3, 0.3)).containsExactly("toilet", "sink");
    assertThat(seenFrom(1.5, 0.3)).containsExactly("garbage can", "sink");
  }

  @Test
  void inARecordingAFarTargetDoesNotGetTheBenefitOfTheDoubt() {
    spotter =
        Spotter.forRecording(
            detector,
            List.of(Target.any(Flats.LANGUAGE.profileOf("toilet"))),
            Flats.LANGUAGE.commonsense());

    assertThat(seenFrom(3, 0.8)).containsExactly("sink");
    assertThat(seenFrom(1.5, 0.8)).containsExactly("toilet", "sink");
  }

  @Test
  void ofManyCandidatesNoneIsReportedBeforeItsLook() {
    detector.found = IntStream.range(0, 4).mapToObj(i -> boxed("toilet", 16 * i)).toList();

    assertThat(seenFrom(2, 2)).hasSize(3);
    assertThat(seenFrom(2, 2)).hasSize(4);
  }

  @Test
  void theSlowModelSeesEachViewOnceUntilItHasACandidateToFollow() {
    var quick = new Sure();
    quick.found = List.of();
    quick.labels = Set.of("sink");
    detector.closed = quick;
    detector.found = List.of();
    spotter = new Spotter(detector, List.of(Target.any(Flats.LANGUAGE.profileOf("toilet"))));

    List.of(3.2, 3.0, 2.8).forEach(metres -> seenFrom(metres, 2));
    assertThat(detector.runs).isEqualTo(1);

    detector.found = List.of(boxed("toilet", 24));
    assertThat(seenFrom(2.2, 2)).containsExactly("toilet");
    assertThat(seenFrom(3, 2)).containsExactly("toilet");
  }

  private static Detection boxed(String label, int left) {
    return new Detection(label, 0.99, new PixelBox(left, 16, left + 16, 32), null);
  }

  private List<String> seenFrom(double metres, double logOdds) {
    detector.logOdds = logOdds;
    float[] depth = new float[64 * 48];
    Arrays.fill(depth, (float) metres);
    var pose = new Pose2(-metres, 0, 0);
    var frame =
        new Frame(
            0,
            Intrinsics.ofFieldOfView(64, 48, 1),
            new DepthImage(64, 48, depth),
            new ColourImage(64, 48, new int[depth.length]),
            Transform3.of(pose).after(Transform3.cameraMount(0.9, 0)),
            pose,
            null);
    return Objects.requireNonNull(spotter.see(frame).detections()).stream()
        .map(Detection::label)
        .toList();
  }
}
