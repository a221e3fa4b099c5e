package org.openguide.benchmark.agent;

import java.awt.image.BufferedImage;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.search.Action;
import org.openguide.benchmark.search.Agent;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.memory.Query;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.mapping.HomeMap;
import org.openguide.mapping.SavedMap;
import org.openguide.planner.memory.MemoryStrategies;
import org.openguide.planner.memory.Tour;

/** A robot that lives in one home, and keeps its map and memory from one search to the next. */
public final class Resident {

  /** What a robot knows after its tour. Any number of residents can start from it. */
  public record Learnt(SavedMap map, SceneGraph graph) {}

  private final LanguageService language;
  private final @Nullable Learnt learnt;
  private HomeMap map;
  private Instant now = Instant.EPOCH;

  public Resident(LanguageService language, @Nullable Learnt learnt) {
    this.language = language;
    this.learnt = learnt;
    map = freshMap();
  }

  /** Returns the agent for the tour, which gives up when it has seen enough. */
  public Agent tour(Instant start, long seed) {
    return begin(Tour.request(), Tour.NAME, start, seed);
  }

  public Agent search(
      String label, @Nullable String colour, String strategy, Instant start, long seed) {
    if (strategy.equals(MemoryStrategies.OPENIN_NO_UPDATE)) {
      map = freshMap();
    }
    Target target = target(label, colour, null);
    return begin(
        new Request(target.phrase(), Intent.FIND, List.of(target), false, null),
        strategy,
        start,
        seed);
  }

  /** Returns where memory says that a thing is. */
  public Optional<Point3> where(
      String label, @Nullable String colour, @Nullable String carrier, Instant when) {
    now = when;
    return map.ask(new Query.Described(target(label, colour, carrier))).stream()
        .findFirst()
        .map(answer -> answer.thing().position());
  }

  public Learnt learnt() {
    return new Learnt(map.save().orElseThrow(), map.graph());
  }

  private Agent begin(Request request, String strategy, Instant start, long seed) {
    now = start;
    Agent agent =
        SearchAgents.playing(
            new SteppedSearch(map, request, language.commonsense(), strategy, seed));
    return new Agent() {
      @Override
      public Action act(Frame frame) {
        now = start.plusNanos(frame.stampNanos());
        return agent.act(frame);
      }

      @Override
      public Optional<BufferedImage> picture() {
        return agent.picture();
      }
    };
  }

  private Target target(String label, @Nullable String colour, @Nullable String carrier) {
    return new Target(
        label,
        colour == null ? label : colour + " " + label,
        colour == null ? List.of() : List.of(colour),
        carrier,
        null,
        language.profileOf(label));
  }

  private HomeMap freshMap() {
    return learnt == null
        ? new HomeMap(language.commonsense(), null, SceneGraph.EMPTY, () -> now)
        : new HomeMap(language.commonsense(), learnt.map, learnt.graph, () -> now);
  }
}
