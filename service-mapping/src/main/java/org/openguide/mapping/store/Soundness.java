package org.openguide.mapping.store;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Extent;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.memory.KnownThing;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.drift.Facet;
import org.openguide.mapping.objects.SavedObject;
import org.openguide.mapping.surfaces.SurfaceMap;

/** Checks what was read from a file, which anyone may have written. */
final class Soundness {
  static final int LONGEST_TEXT = 200;

  private static final double FARTHEST_METRES = 10_200;
  private static final double LARGEST_NUMBER = 1e12;
  private static final double LARGEST_THING_METRES = 60;
  private static final int LARGEST_ID = 2_000_000_000;
  private static final int MOST_IN_A_GRAPH = 5000;
  private static final int MOST_POINTS_IN_A_VIEW = 500;
  private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

  private record Part(String name, Method accessor, boolean mayBeNull) {}

  private static final ClassValue<List<Part>> PARTS =
      new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> type) {
          List<Part> parts = new ArrayList<>();
          for (RecordComponent part : type.getRecordComponents()) {
            boolean mayBeNull = part.getAnnotatedType().isAnnotationPresent(Nullable.class);
            parts.add(new Part(part.getName(), part.getAccessor(), mayBeNull));
          }
          return parts;
        }
      };

  private Soundness() {}

  static void require(boolean holds, String fault) {
    if (!holds) {
      throw new BadInputException("the home file is damaged: " + fault);
    }
  }

  /** Walks every record, so that one which gains a component is still checked in full. */
  static void check(String name, @Nullable Object value) {
    switch (value) {
      case null -> require(false, "\"" + name + "\" is missing");
      case Record record -> {
        for (Part part : PARTS.get(record.getClass())) {
          Object inner = read(part, record);
          if (inner != null || !part.mayBeNull) {
            check(part.name, inner);
          }
        }
      }
      case Collection<?> items -> items.forEach(item -> check(name, item));
      case Map<?, ?> entries -> {
        check(name, entries.keySet());
        check(name, entries.values());
      }
      default -> {}
    }
    if (!isSensible(value)) {
      require(false, "\"" + name + "\" has an impossible value");
    }
  }

  private static boolean isSensible(@Nullable Object value) {
    return switch (value) {
      case Double number -> Math.abs(number) <= LARGEST_NUMBER;
      case Integer number -> Math.abs((long) number) <= LARGEST_ID;
      case String text -> !text.isBlank() && text.length() <= LONGEST_TEXT;
      case Instant time -> !time.isBefore(Instant.EPOCH) && time.isBefore(LATEST);
      case Point2 point -> isNear(point);
      case Point3 point -> isNear(point.onFloor()) && Math.abs(point.z()) < LARGEST_THING_METRES;
      case Pose2 pose -> Math.hypot(pose.x(), pose.y()) < 2 * FARTHEST_METRES;
      case Extent box ->
          isSensible(box.centre()) && box.breadth() + Math.abs(box.height()) < LARGEST_THING_METRES;
      case Facet facet -> facet.noiseMetres() > 0 && facet.noiseMetres() < 1;
      case SurfaceMap.Surface surface ->
          surface.hits() > 0 && surface.noiseMetres() > 0 && surface.noiseMetres() < 0.2;
      case SavedObject.View view ->
          isChance(view.score())
              && !view.outline().isEmpty()
              && view.outline().size() + view.surface().size() <= MOST_POINTS_IN_A_VIEW;
      case SavedObject object ->
          !object.views().isEmpty()
              && object.views().size() <= SavedObject.MOST_VIEWS
              && object.id() >= 0
              && object.hits() > 0
              && object.misses() >= 0;
      case KnownThing thing ->
          isChance(thing.unrefuted())
              && thing.look().colours().size() <= MOST_POINTS_IN_A_VIEW
              && thing.kinds().values().stream().allMatch(Soundness::isChance);
      case SceneGraph graph ->
          graph.things().size()
                  + graph.names().size()
                  + graph.habits().size()
                  + graph.rooms().size()
              <= MOST_IN_A_GRAPH;
      case null, default -> true;
    };
  }

  private static boolean isNear(Point2 point) {
    return Math.max(Math.abs(point.x()), Math.abs(point.y())) < FARTHEST_METRES;
  }

  private static boolean isChance(double value) {
    return value >= 0 && value <= 1.001;
  }

  private static @Nullable Object read(Part part, Record record) {
    try {
      return part.accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
