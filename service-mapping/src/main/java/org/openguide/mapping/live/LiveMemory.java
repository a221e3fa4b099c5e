package org.openguide.mapping.live;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.memory.Correction;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.memory.Query;
import org.openguide.contracts.memory.Recollection;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.mapping.store.HomeStore;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.survey.Surveyor;

/** The memory of each home that this server has open, and the thread that stores it. */
public final class LiveMemory implements HomeMemory, AutoCloseable {
  private static final long TEND_MILLIS = 1000;

  /** A find waits this long for the database at most, and so does whatever is to be said next. */
  private static final long SAVE_PATIENCE_MILLIS = 3000;

  private record Open(Surveyor surveyor, Keeper keeper) {}

  private final HomeStore store;
  private final Commonsense commonsense;
  private final InstantSource clock;
  private final Map<String, Open> homes = new ConcurrentHashMap<>();
  private final Map<String, RobotId> surveyedBy = new ConcurrentHashMap<>();
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("memory-writer").daemon().factory());

  /** Opens every stored home, so that no first frame or question has to wait for that. */
  public LiveMemory(HomeStore store, Commonsense commonsense, InstantSource clock) {
    this.store = store;
    this.commonsense = commonsense;
    this.clock = clock;
    store.names().forEach(this::open);
    var _ =
        writer.scheduleWithFixedDelay(
            () -> homes.values().forEach(home -> home.keeper.tend()),
            TEND_MILLIS,
            TEND_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  /** A home's first robot keeps its memory. Any other starts from a copy, which is not stored. */
  public Surveyor surveyorFor(RobotId robot) {
    Surveyor first = open(robot.home()).surveyor;
    if (surveyedBy.computeIfAbsent(robot.home(), _ -> robot).equals(robot)) {
      return first;
    }
    var other = new Surveyor(robot.home(), commonsense, clock);
    first.standing().remembered().save(robot.home()).ifPresent(other::adopt);
    return other;
  }

  /** Stores a find before anyone hears of it, and all else that a search saw soon after its end. */
  public void happened(SearchEvent event) {
    Keeper keeper = open(event.robot().home()).keeper;
    if (event.result() == null || !event.result().found()) {
      if (event.state().isFinal() && !writer.isShutdown()) {
        writer.execute(keeper::finish);
      }
      return;
    }
    keeper.hurry();
    try {
      if (!keeper.isFailing() && !writer.isShutdown()) {
        // Not behind other homes' saves. If it is slow, the person is told all the same.
        Thread.ofPlatform()
            .name("find-writer")
            .daemon()
            .start(keeper::tend)
            .join(SAVE_PATIENCE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Has the map stored soon, since something outside now depends on its frame. */
  public void pin(String home) {
    open(home).keeper.hurry();
  }

  @Override
  public SceneGraph graph(String home) {
    return open(home).surveyor.standing().remembered().map().graph();
  }

  @Override
  public List<Recollection> recall(String home, Query query) {
    return open(home).surveyor.standing().remembered().map().ask(query);
  }

  @Override
  public void correct(String home, Correction correction) {
    Open open = open(home);
    open.surveyor.correct(correction);
    if (open.keeper.isFailing()) {
      open.keeper.hurry();
      throw new UnavailableException("The database is not answering.", null);
    }
    open.keeper.save();
  }

  @Override
  public Optional<byte[]> exportFile(String home) {
    return open(home).surveyor.standing().remembered().save(home).map(MemoryFile::write);
  }

  @Override
  public void importFile(String home, byte[] file) {
    store.replace(home, file);
    open(home).keeper.refresh();
  }

  @Override
  public void erase(String home) {
    store.erase(home);
    open(home).keeper.refresh();
  }

  private Open open(String home) {
    return homes.computeIfAbsent(
        home,
        _ -> {
          var surveyor = new Surveyor(home, commonsense, clock);
          var keeper = new Keeper(home, store, surveyor, clock);
          keeper.tend();
          return new Open(surveyor, keeper);
        });
  }

  @Override
  public void close() {
    writer.shutdown();
    homes.values().forEach(home -> home.keeper.finish());
  }
}
