package org.openguide.mapping.memory;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.PlaceName;
import org.openguide.contracts.memory.Query;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.memory.SceneGraph;

/** Answers questions from a scene graph, without moving. */
public final class Queries {
  private static final int MAX_ANSWERS = 10;
  private static final double WORTH_TELLING = 0.05;

  /** What is left of a match when the thing is not where the person said, who may be mistaken. */
  private static final double ELSEWHERE = 0.08;

  private static final double NEAR_METRES = 1.2;
  private static final double BESIDE = 0.3;

  /** Each further way to meet a need counts this much of the one before. */
  private static final double LESS_APT = 0.9;

  /** OpenIN's least similarity of colour for a match. */
  private static final double LEAST_SIMILARITY = 0.4;

  private final SceneGraph graph;
  private final Commonsense commonsense;

  private Queries(SceneGraph graph, Commonsense commonsense) {
    this.graph = graph;
    this.commonsense = commonsense;
  }

  /** Returns up to ten answers, the likeliest to be right and still in place first. */
  public static List<Recollection> answer(
      Query query, SceneGraph graph, Commonsense commonsense, Instant now) {
    Queries queries = new Queries(graph, commonsense);
    ToDoubleFunction<KnownThing> match =
        switch (query) {
          case Query.Described(Target target) -> queries.described(target);
          case Query.Demand(List<Target> anyOf) -> queries.demanded(anyOf);
          case Query.Pictured(ColourImage image, List<Detection> detections) ->
              pictured(image, detections);
        };
    return graph.things().stream()
        .map(
            thing ->
                new Recollection(
                    thing,
                    graph.carrierOf(thing).orElse(null),
                    graph.roomOf(thing).orElse(null),
                    match.applyAsDouble(thing)))
        .filter(answer -> answer.match() >= WORTH_TELLING)
        .sorted(
            Comparator.comparing((Recollection answer) -> answer.thing().isGone())
                .thenComparingDouble(answer -> -answer.match() * answer.thing().presence(now))
                .thenComparing(answer -> answer.thing().lastSeen(), Comparator.reverseOrder()))
        .limit(MAX_ANSWERS)
        .toList();
  }

  static boolean isSurely(KnownThing thing, Target target) {
    return thing.chanceOf(target) >= Recollection.SURE;
  }

  private ToDoubleFunction<KnownThing> described(Target target) {
    if (graph.things().stream().anyMatch(thing -> thing.isNamed(target.phrase()))) {
      return thing -> thing.isNamed(target.phrase()) ? 1 : 0;
    }
    return thing -> {
      double match = thing.chanceOf(target);
      return match < WORTH_TELLING
          ? 0
          : match * landmarkFit(thing, target.landmark()) * roomFit(thing, target.room());
    };
  }

  private ToDoubleFunction<KnownThing> demanded(List<Target> anyOf) {
    List<ToDoubleFunction<KnownThing>> ways = anyOf.stream().map(this::described).toList();
    return thing ->
        IntStream.range(0, ways.size())
            .mapToDouble(way -> Math.pow(LESS_APT, way) * ways.get(way).applyAsDouble(thing))
            .max()
            .orElse(0);
  }

  /** The subject of a photo is the detection that is largest and nearest the middle. */
  private static ToDoubleFunction<KnownThing> pictured(
      ColourImage image, List<Detection> detections) {
    PixelBox middle =
        new PixelBox(
            0.2 * image.width(), 0.2 * image.height(), 0.8 * image.width(), 0.8 * image.height());
    Detection subject =
        detections.stream()
            .max(
                Comparator.comparingDouble(
                    found -> found.score() * (0.01 + found.box().overlap(middle))))
            .orElse(null);
    List<Double> histogram = Histograms.of(image, subject == null ? middle : subject.box());
    return thing -> {
      double kind =
          thing.kinds().getOrDefault(subject == null ? thing.label() : subject.label(), 0.0);
      if (thing.look().histogram().isEmpty()) {
        String colour = subject == null ? null : subject.colour();
        return colour == null
            ? (subject == null ? 0 : kind / 2)
            : kind * thing.look().chanceOf(colour);
      }
      double similarity = Histograms.similarity(histogram, thing.look().histogram());
      // Colour alone never makes a sure match.
      return similarity < LEAST_SIMILARITY
          ? 0
          : kind * Math.min(1, similarity) * (subject == null ? 0.5 : 1);
    };
  }

  private double landmarkFit(KnownThing thing, @Nullable String landmark) {
    if (landmark == null || (landmark.equals("floor") && thing.extent().minZ() < 0.12)) {
      return 1;
    }
    Point2 at = thing.position().onFloor();
    double best = 0;
    for (KnownThing other : graph.things()) {
      if (other.id() != thing.id()
          && !other.isGone()
          && Supports.gapMetres(other.extent(), at) < NEAR_METRES) {
        double on =
            Objects.equals(thing.carrierId(), other.id()) ? 1 : 0.8 * Supports.fit(thing, other);
        double beside =
            other.role() == KnownThing.Role.CARRIER && thing.carrierId() != null ? BESIDE : 0.8;
        best = Math.max(best, chanceOfBeing(landmark, other) * Math.max(on, beside));
      }
    }
    for (PlaceName place : graph.names()) {
      if (place.name().equalsIgnoreCase(landmark)
          && place.position().distanceTo(at) < NEAR_METRES) {
        best = 1;
      }
    }
    return ELSEWHERE + (1 - ELSEWHERE) * best;
  }

  private double chanceOfBeing(String landmark, KnownThing thing) {
    double chance = thing.isNamed(landmark) ? 1 : 0;
    for (Map.Entry<String, Double> label : thing.kinds().entrySet()) {
      ThingProfile kind = commonsense.find(label.getKey());
      if ((" " + label.getKey()).endsWith(" " + landmark)
          || (kind != null && kind.isCalled(landmark))) {
        chance += label.getValue();
      }
    }
    return Math.min(1, chance);
  }

  private double roomFit(KnownThing thing, @Nullable String wanted) {
    if (wanted == null) {
      return 1;
    }
    KnownRoom room = graph.roomOf(thing).orElse(null);
    if (room == null || room.spoken().isEmpty()) {
      return 0.5;
    }
    return wanted.equalsIgnoreCase(room.name())
            || (room.type() != null && room.type().isCalled(wanted))
        ? 1
        : ELSEWHERE;
  }
}
