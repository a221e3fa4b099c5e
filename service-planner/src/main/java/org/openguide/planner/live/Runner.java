package org.openguide.planner.live;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.SurfaceService;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Steps each task on a thread of its own. However that ends, the robot stops and says why. */
final class Runner implements KeepOutListener {
  private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

  private final MapService maps;
  private final SurfaceService surfaces;
  private final RobotGateway gateway;
  private final LongSupplier clock;
  private final Tempo tempo;
  private final Map<RobotId, List<KeepOutZone>> zones = new ConcurrentHashMap<>();

  Runner(
      MapService maps,
      SurfaceService surfaces,
      RobotGateway gateway,
      LongSupplier clock,
      Tempo tempo) {
    this.maps = maps;
    this.surfaces = surfaces;
    this.gateway = gateway;
    this.clock = clock;
    this.tempo = tempo;
  }

  @Override
  public void keepOut(RobotId robot, List<KeepOutZone> all) {
    zones.put(robot, List.copyOf(all));
  }

  void launch(Helm helm, Outing outing, Orienting.Needs needs, Supplier<Task> task) {
    try {
      // Asking for a search is a person's word to move. Said here, it cannot undo a later stop.
      gateway.resume(helm.order().robot());
      var watch =
          new Watch(
              helm,
              new Orienting(helm, outing, maps, needs, task),
              maps,
              surfaces,
              () -> zones.getOrDefault(helm.order().robot(), List.of()),
              clock.getAsLong());
      Thread.ofPlatform()
          .name("search-" + helm.order().id())
          .daemon()
          .start(() -> run(helm, watch, outing));
    } catch (RuntimeException e) {
      fail(helm, e);
    }
  }

  private void run(Helm helm, Watch watch, Outing outing) {
    try {
      while (!helm.state().isFinal()) {
        outing.active(clock.getAsLong());
        watch.step(clock.getAsLong());
        tempo.awaitNextStep();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      fail(helm, e);
    } finally {
      fail(helm);
    }
  }

  private static void fail(Helm helm, RuntimeException fault) {
    if (fault instanceof OutageException) {
      helm.end(SearchState.FAILED, Speech.interruption(String.valueOf(fault.getMessage())), null);
    } else if (!helm.state().isFinal()) {
      // The robot comes before the log.
      fail(helm);
      LOG.error("A search failed", fault);
    }
  }

  private static void fail(Helm helm) {
    var words =
        new Speech("Something went wrong, so I stopped. Please ask again.", Speech.Priority.SAFETY);
    helm.end(SearchState.FAILED, words, null);
  }
}
