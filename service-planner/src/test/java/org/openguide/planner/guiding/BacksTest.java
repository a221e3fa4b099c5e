package org.openguide.planner.guiding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;

class BacksTest {
  @Property(seed = "1", tries = 50)
  void theHiddenCornersOfABoxFollowFromOneFaceOrTwo(
      @ForAll @DoubleRange(min = -3, max = 3) double heading,
      @ForAll @IntRange(max = 20) int secondFace) {
    Pose2 corner = new Pose2(3, -2, heading);
    Pose2 inwards = corner.turned(Math.PI / 2);
    List<Point2> faces =
        Stream.concat(
                IntStream.rangeClosed(0, 20).mapToObj(i -> corner.advanced(0.02 * i)),
                IntStream.range(0, secondFace).mapToObj(i -> inwards.advanced(0.02 * i)))
            .map(Pose2::position)
            .toList();

    List<Point2> back = Backs.behind(faces, 0.55, point -> corner.turnTowards(point) > 0);

    Point2 far = inwards.advanced(0.4).position().moved(heading, 0.4);
    Point2 middle = inwards.advanced(0.2).position().moved(heading, 0.2);
    assertThat(back)
        .anyMatch(point -> point.distanceTo(far) < 0.025)
        .allMatch(point -> point.distanceTo(middle) < 0.31);
  }
}
