package org.openguide.planner.belief;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.SeenObject;

/** How long a find is put off, and how long a doubt is pursued. */
class PatienceTest {
  private static final Point2 NEAR = new Point2(1, 0);
  private static final Point2 FAR = new Point2(12, 0);
  private static final SeenObject CUP =
      new SeenObject(
          7, "cup", new Extent(0, 0, 0.7, 0.1, 0.1, 0.8), List.of(), 4, null, null, Map.of());
  private static final Stake STAKE =
      new Stake(
          1,
          Stake.Kind.CANDIDATE,
          CUP.id(),
          new Point3(0, 0, 0.7),
          0,
          0.5,
          new Detectability(0.1, 0.1),
          new float[] {1});

  private final FarFinds finds = new FarFinds();
  private final LetDowns letDowns = new LetDowns();

  @Test
  void aFindCloseByIsGoneForEvenWhereTheWayLeadsAwayFromIt() {
    assertThat(finds.putsOff(CUP, NEAR, 0)).isFalse();
    assertThat(finds.putsOff(CUP, FAR, 1)).isFalse();
  }

  @Test
  void aFarFindWaitsUntilTheTourComesToIt() {
    assertThat(finds.putsOff(CUP, FAR, 300)).isTrue();
    finds.take(List.of());
    assertThat(finds.putsOff(CUP, FAR, 310)).isTrue();
    finds.take(List.of(STAKE));
    assertThat(finds.putsOff(CUP, FAR, 311)).isFalse();
  }

  @Test
  void aFarFindThatTheTourNeverComesToIsNotLost() {
    assertThat(finds.putsOff(CUP, FAR, 300)).isTrue();
    assertThat(finds.putsOff(CUP, FAR, 400)).isFalse();
  }

  @Test
  void aCandidateLosesItsWorthByLooksFromCloseByAndNotByTheWayThere() {
    assertThat(worthAfter(200, FAR)).isEqualTo(1);
    assertThat(worthAfter(20, NEAR)).isGreaterThan(0.95f);
    assertThat(worthAfter(120, NEAR)).isLessThan(0.1f);
  }

  private float worthAfter(int looks, Point2 from) {
    for (int look = 0; look < looks; look++) {
      letDowns.spent(List.of(STAKE), from);
    }
    return letDowns.apply(STAKE.key(), new float[] {1})[0];
  }
}
