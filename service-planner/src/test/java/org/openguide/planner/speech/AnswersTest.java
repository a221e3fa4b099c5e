package org.openguide.planner.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.LabelEvidence;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.search.Preferences;

class AnswersTest {
  private static final Pose2 PERSON = new Pose2(0, 0, Math.PI / 2);

  private static Target target(String label, String phrase, String... attributes) {
    Span any = new Span(0, 1);
    ThingProfile kind =
        new ThingProfile(
            "cup", List.of(), List.of(), any, any, any, false, Map.of(), Map.of(), Map.of());
    return new Target(label, phrase, List.of(attributes), null, null, kind);
  }

  private static SeenObject cup(double probability, String colour) {
    LabelEvidence evidence = new LabelEvidence(List.of(0.9), List.of(0.0), true, probability);
    return new SeenObject(
        0,
        "cup",
        new Extent(0.3, 0.55, 0.9, 0.4, 0.65, 1),
        List.of(new Point2(0.35, 0.6)),
        3,
        colour,
        "counter",
        Map.of("cup", evidence));
  }

  @Test
  void anArrivalGivesClockDistanceHeightAndSupport() {
    assertThat(Answers.found(target("mug", "my mug"), cup(0.99, null), PERSON))
        .isEqualTo("Your mug is at 1 o'clock, an arm's length away, waist high, on the counter.");
  }

  private static SeenObject furniture(String label, double x, double probability) {
    var evidence = new LabelEvidence(List.of(0.9, 0.9), List.of(0.0, 1.0), true, probability);
    return new SeenObject(
        1,
        label,
        new Extent(x, 0.2, 0, x + 1, 1, 0.8),
        List.of(new Point2(x, 0.6)),
        3,
        null,
        "floor",
        Map.of(label, evidence));
  }

  private static String withoutANamedSupport(SeenObject... around) {
    SeenObject mug = cup(0.99, null).on(SeenObject.UNNAMED_CARRIER);
    return Answers.found(target("mug", "my mug"), mug, PERSON, List.of(around), Preferences.USUAL);
  }

  @Test
  void anUnnamedSupportIsDescribedWithTheNearestSureLandmark() {
    assertThat(
            withoutANamedSupport(
                furniture("bed", 0.9, 1), furniture("couch", 0.7, 1), furniture("chair", 0.5, 0.5)))
        .endsWith("waist high, on something like a table or shelf, near the couch.");
    assertThat(withoutANamedSupport(furniture("couch", 1.2, 1), furniture("person", 0.5, 1)))
        .endsWith("waist high, on something like a table or shelf.");
  }

  @Test
  void doubtAndWhatWasNotCheckedAreSaid() {
    assertThat(Answers.found(target("keys", "the spare keys", "spare"), cup(0.85, null), PERSON))
        .startsWith("I think the keys are at")
        .endsWith("I could not check \"spare\".");
  }

  @Test
  void aThingOfAnotherColourIsNotTheOne() {
    Target blue = target("mug", "my blue mug", "blue");

    assertThat(Colours.mayBe(cup(1, "red"), blue)).isFalse();
    assertThat(Colours.mayBe(cup(1, "blue"), blue)).isTrue();
    assertThat(Colours.mayBe(cup(1, null), blue)).isTrue();
  }

  @Property(seed = "1")
  void hoursRunClockwiseFromStraightAhead(
      @ForAll @IntRange(min = 1, max = 12) int hour,
      @ForAll @DoubleRange(min = -3, max = 3) double yaw) {
    Pose2 person = new Pose2(4, -7, yaw);

    assertThat(Directions.clock(person, person.position().moved(yaw - hour * Math.PI / 6, 2)))
        .isEqualTo("at " + hour + " o'clock");
  }
}
