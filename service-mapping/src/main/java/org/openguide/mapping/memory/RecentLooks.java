package org.openguide.mapping.memory;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Detectability;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.robot.Body;
import org.openguide.mapping.depth.DepthCloud;

/**
 * Remembers how closely each place was looked at, whatever was sought then. A search for the keys
 * thereby shortens the search for the mug that follows it.
 */
final class RecentLooks {
  private static final double HALF_LIFE_SECONDS = 4 * 3600;

  /** Someone may have put it down there a moment after the look. */
  private static final double MOST_TRUST = 0.95;

  /** How often depth shows nothing over a patch although something tall enough stands on it. */
  private static final double OVERLOOKED = 0.25;

  /** A thing may have been hidden, or have merged with its neighbour. */
  private static final double SHAPE_TRUST = 0.8;

  /** A newer look replaces a closer one once that is this old. */
  private static final long OUTDATED_SECONDS = 1200;

  private float[] rangeMetres = new float[0];
  private long[] seconds = new long[0];
  private float[] headroomMetres = new float[0];
  private long[] headroomSeconds = new long[0];
  private long shapesSeconds = Long.MAX_VALUE;
  private final BitSet wasBump = new BitSet();
  private double cameraMetres = Body.CAMERA_HEIGHT_METRES;

  void shapesKeptSince(@Nullable Instant since) {
    shapesSeconds = since == null ? Long.MAX_VALUE : since.getEpochSecond();
  }

  void add(DepthCloud cloud, List<Place> places, Instant now) {
    if (rangeMetres.length < places.size() * Place.SIDES) {
      rangeMetres = Arrays.copyOf(rangeMetres, 2 * places.size() * Place.SIDES);
      seconds = Arrays.copyOf(seconds, rangeMetres.length);
      headroomMetres = Arrays.copyOf(headroomMetres, 2 * places.size());
      headroomSeconds = Arrays.copyOf(headroomSeconds, 2 * places.size());
    }
    Point3 camera = cloud.frame().cameraToWorld().translation();
    cameraMetres = camera.z();
    for (Place place : places) {
      Point3 at = place.position();
      if (place.isBump() != wasBump.get(place.id())) {
        // A new bump takes the number of a forgotten one, which may have been anywhere.
        wasBump.flip(place.id());
        Arrays.fill(rangeMetres, place.id() * Place.SIDES, (place.id() + 1) * Place.SIDES, 0);
        headroomMetres[place.id()] = 0;
      }
      if (cloud.seenBeyond(at.x(), at.y(), at.z() + 0.03, 0) > -0.15) {
        int slot = place.id() * Place.SIDES + Place.side(camera.x() - at.x(), camera.y() - at.y());
        float range = (float) at.onFloor().distanceTo(camera.onFloor());
        if (rangeMetres[slot] == 0
            || range < rangeMetres[slot]
            || now.getEpochSecond() - seconds[slot] > OUTDATED_SECONDS) {
          rangeMetres[slot] = range;
          seconds[slot] = now.getEpochSecond();
        }
        if (Double.isFinite(place.headroomMetres())
            && (place.headroomMetres() < headroomMetres[place.id()]
                || now.getEpochSecond() - headroomSeconds[place.id()] > OUTDATED_SECONDS
                || headroomMetres[place.id()] == 0)) {
          headroomMetres[place.id()] = (float) place.headroomMetres();
          headroomSeconds[place.id()] = now.getEpochSecond();
        }
      }
    }
  }

  /**
   * Returns, by place id, the chance that the target is there and was missed, against that for a
   * place never looked at.
   */
  float[] missChances(Target target, List<KnownThing> things, List<Place> places, Instant now) {
    // While the thing lay somewhere else, not seeing it here meant nothing.
    long since =
        things.stream()
            .filter(thing -> Queries.isSurely(thing, target))
            .mapToLong(thing -> thing.lastSeen().getEpochSecond())
            .max()
            .orElse(Long.MIN_VALUE);
    Detectability size = Detectability.of(target.profile());
    float[] chances = new float[places.size()];
    for (Place place : places) {
      double missed = 1;
      double shapeless = 1;
      double age = 0;
      int end = Math.min(rangeMetres.length, (place.id() + 1) * Place.SIDES);
      for (int slot = place.id() * Place.SIDES; slot < end; slot++) {
        long old = now.getEpochSecond() - seconds[slot];
        if (rangeMetres[slot] > 0 && seconds[slot] > since && old < 4 * HALF_LIFE_SECONDS) {
          double drop = cameraMetres - place.position().z();
          missed *= 1 - size.chance(rangeMetres[slot], drop);
          if (seconds[slot] >= shapesSeconds && !place.isBump() && !place.isFloor()) {
            shapeless *= 1 - SHAPE_TRUST * size.chanceInDepth(rangeMetres[slot], drop);
          }
          age = Math.max(age, (double) old);
        }
      }
      if (age > 0
          && headroomMetres[place.id()] > 0
          && headroomSeconds[place.id()] > since
          && now.getEpochSecond() - headroomSeconds[place.id()] < age + OUTDATED_SECONDS) {
        double room = headroomMetres[place.id()] / size.heightMetres();
        shapeless = Math.min(shapeless, room * room / 2);
      }
      missed *= Math.max(OVERLOOKED, shapeless);
      chances[place.id()] =
          (float) (1 - MOST_TRUST * Math.pow(0.5, age / HALF_LIFE_SECONDS) * (1 - missed));
    }
    return chances;
  }
}
