package org.openguide.planner.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Place;

class UnnamedSurfacesTest {
  private static double chanceAt(Point3... points) {
    List<Place> places =
        IntStream.range(0, points.length)
            .mapToObj(id -> new Place(id, points[id], new float[0], List.of()))
            .toList();
    return new UnnamedSurfaces(places, List.of(), new double[points.length])
        .around(points[0])
        .chanceOfCarrier();
  }

  @Test
  void patchesAtOneLevelMayBeFurnitureAndThoseUpAnEdgeAreNot() {
    assertThat(chanceAt(new Point3(0, 0, 0.7), new Point3(0.25, 0, 0.71), new Point3(0, 0.25, 0.7)))
        .isPositive();
    assertThat(chanceAt(new Point3(0, 0, 0.7), new Point3(0, 0, 0.9), new Point3(0, 0, 1.1)))
        .isZero();
  }
}
