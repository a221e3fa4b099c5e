package org.openguide.mapping.memory;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Place;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.Look;

/** One thing in the memory, while it changes. */
final class Entry {
  private static final double NEGLIGIBLE_KIND = 0.002;
  private static final double SAME_DIRECTION_RADIANS = Math.toRadians(15);
  private static final double PORTABLE_METRES = 0.7;

  /** What the detector's misses from one side can prove at most: it may be blind to that side. */
  private static final double BLIND_SIDE = 0.25;

  private final int id;
  private final Instant firstSeen;
  private final double[] missedFrom = new double[Place.SIDES];
  private String label;
  private Map<String, Double> kinds;
  private KnownThing.Role role;
  private Extent extent;
  private Look look;
  private @Nullable String name;
  private Instant lastSeen;
  private double unrefuted;
  private @Nullable Point3 cameFrom;
  private @Nullable String givenLabel;
  private boolean isRetired;
  private KnownThing known;
  private boolean isStale;

  Entry(KnownThing thing) {
    id = thing.id();
    firstSeen = thing.firstSeen();
    label = thing.label();
    kinds = thing.kinds();
    role = thing.role();
    extent = thing.extent();
    look = thing.look();
    name = thing.name();
    lastSeen = thing.lastSeen();
    unrefuted = thing.unrefuted();
    cameFrom = thing.cameFrom();
    givenLabel = thing.givenLabel();
    isRetired = thing.isGone();
    known = thing;
    Arrays.fill(missedFrom, 1);
  }

  static Entry of(int id, String label, Extent extent, Look look, Instant now) {
    return new Entry(
        new KnownThing(
            id,
            label,
            Map.of(label, 1.0),
            KnownThing.Role.PORTABLE,
            extent,
            look,
            null,
            null,
            null,
            now,
            now,
            1,
            null,
            null));
  }

  KnownThing known() {
    return placed(known.carrierId(), known.roomId());
  }

  KnownThing placed(@Nullable Integer carrierId, @Nullable Integer roomId) {
    if (isStale
        || !Objects.equals(carrierId, known.carrierId())
        || !Objects.equals(roomId, known.roomId())) {
      known =
          new KnownThing(
              id,
              label,
              kinds,
              role,
              extent,
              look,
              carrierId,
              roomId,
              name,
              firstSeen,
              lastSeen,
              unrefuted,
              cameFrom,
              givenLabel);
      isStale = false;
    }
    return known;
  }

  /** Takes over the map's newest judgement of what it is. */
  void judged(SeenObject object, Commonsense commonsense) {
    label = object.label();
    extent = object.extent();
    kinds = new HashMap<>();
    object
        .evidence()
        .forEach(
            (kind, evidence) -> {
              if (evidence.probability() > NEGLIGIBLE_KIND) {
                kinds.put(kind, evidence.probability());
              }
            });
    // No view will ever tell twins apart, so it answers to both.
    object
        .twinOf(label)
        .ifPresent(
            twin -> List.of(label, twin).forEach(kind -> kinds.put(kind, object.confidence(kind))));
    relabel(givenLabel, commonsense);
  }

  void relabel(@Nullable String given, Commonsense commonsense) {
    givenLabel = given;
    if (given != null) {
      label = given;
      kinds = Map.of(given, 1.0);
    }
    ThingProfile kind = commonsense.find(label);
    if (kind != null && kind.isCarrier()) {
      role = KnownThing.Role.CARRIER;
    } else {
      boolean isSmall = Math.max(extent.breadth(), extent.height()) < PORTABLE_METRES;
      role = isSmall ? KnownThing.Role.PORTABLE : KnownThing.Role.FIXTURE;
    }
    isStale = true;
  }

  void seen(Frame frame, Detection detection, Instant now) {
    Point2 camera = frame.cameraToWorld().translation().onFloor();
    Point2 centre = extent.centre().onFloor();
    double bearing = centre.bearingTo(camera);
    double range = centre.distanceTo(camera);
    List<Look.ColourView> colours = new ArrayList<>(look.colours());
    if (detection.colour() != null) {
      colours.removeIf(old -> sector(old.bearingRadians()) == sector(bearing));
      colours.add(new Look.ColourView(detection.colour(), bearing));
    }
    List<Double> histogram = look.histogram();
    ColourImage picture = frame.colour();
    if (picture != null && (range < look.rangeMetres() || histogram.isEmpty())) {
      histogram =
          Histograms.of(
              picture,
              detection
                  .box()
                  .scaled(
                      picture.width() / (double) frame.depth().width(),
                      picture.height() / (double) frame.depth().height()));
    }
    look = new Look(colours, histogram, Math.min(range, look.rangeMetres()));
    lastSeen = now;
    unrefuted = 1;
    Arrays.fill(missedFrom, 1);
    isStale = true;
  }

  /** Notes a look from one side that had this chance of detecting it, and did not. */
  void missed(int side, double chance) {
    double after = Math.max(BLIND_SIDE, missedFrom[side] * (1 - chance));
    refute(after / missedFrom[side]);
    missedFrom[side] = after;
  }

  void refute(double factor) {
    unrefuted *= factor;
    isStale = true;
  }

  /** Ends its stay for good: whatever is seen at its place from now on is a new thing. */
  void retire() {
    isRetired = true;
    refute(0);
  }

  boolean isRetired() {
    return isRetired;
  }

  void name(@Nullable String given) {
    name = given;
    isStale = true;
  }

  /** Takes it for the same thing as an earlier one. */
  void follow(KnownThing earlier, @Nullable Point3 from) {
    cameFrom = from;
    name(name == null ? earlier.name() : name);
  }

  private static long sector(double bearingRadians) {
    return (long) Math.floor(bearingRadians / SAME_DIRECTION_RADIANS);
  }
}
