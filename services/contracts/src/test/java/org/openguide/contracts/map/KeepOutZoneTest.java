package org.openguide.contracts.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point2;

class KeepOutZoneTest {
  @Property(seed = "1")
  void insideIsWhatTheJdkSaysEvenWhereEdgesCross(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    List<Point2> corners =
        Stream.generate(() -> new Point2(random.nextDouble(), random.nextDouble()))
            .limit(random.nextInt(3, 9))
            .toList();
    var outline = new Path2D.Double(Path2D.WIND_NON_ZERO);
    outline.moveTo(corners.getLast().x(), corners.getLast().y());
    corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
    var point = new Point2(random.nextDouble(), random.nextDouble());

    assertThat(new KeepOutZone("rug", corners).distanceTo(point) < 0)
        .isEqualTo(outline.contains(point.x(), point.y()));
  }

  @Test
  void refusesWhatIsNoPolygon() {
    var origin = new Point2(0, 0);
    for (List<Point2> corners :
        List.of(List.of(origin, origin), List.of(origin, origin, new Point2(Double.NaN, 1)))) {
      assertThatThrownBy(() -> new KeepOutZone("rug", corners))
          .isInstanceOf(BadInputException.class);
    }
  }
}
