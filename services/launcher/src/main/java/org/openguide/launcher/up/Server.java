package org.openguide.launcher.up;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.openguide.api.FrontDoor;
import org.openguide.api.lan.Lan;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.Database;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.GatewayConfiguration;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.serve.EveryService;
import org.openguide.mapping.live.MappingConfiguration;
import org.openguide.nlu.LanguageConfiguration;
import org.openguide.planner.live.PlannerConfiguration;
import org.openguide.simulator.home.Thing;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.support.GenericApplicationContext;

/** The database, the four services, the front door and perhaps a virtual robot, in one process. */
final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);
  private static final long SEED = 1;
  private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);

  /** Closed last to first, so the front door stops the robot before anything else goes. */
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();

  /** Returns once the robot can be asked to move. A failure leaves the rest to {@link #close}. */
  synchronized FrontDoor start(
      Site site,
      Path dataFolder,
      int port,
      Supplier<Optional<Lan>> lan,
      Consumer<String> progress) {
    Database database = keep(Database.own(dataFolder));
    progress.accept("Starting OpenGuide, with its data in " + dataFolder);
    Eyes eyes = keep(Eyes.open(ModelStore.standard(), dataFolder, progress));
    eyes.offerOpenVocabulary();
    if (site.needsModels()) {
      eyes.warmUp(site.homeId());
    }
    Set<String> labels;
    RobotAddress address;
    switch (site) {
      case Site.Real real -> {
        labels = Set.of();
        address = real.address();
      }
      case Site.Simulated simulated -> {
        labels = simulated.home().things().stream().map(Thing::label).collect(Collectors.toSet());
        RobotSetup setup = RobotSetup.of(simulated.perception(), SEED);
        address =
            RobotAddress.parse(
                keep(VirtualRobot.start(simulated.home(), setup)).address().toString(), null);
      }
    }
    RobotId robot = new RobotId(site.homeId(), "robot");
    Fleet fleet = new Fleet(List.of(new Fleet.Member(robot, site instanceof Site.Simulated)));
    FrontDoor door =
        keep(
            FrontDoor.open(
                port,
                database,
                fleet,
                context -> {
                  lan.get().ifPresent(it -> context.registerBean(Lan.class, () -> it));
                  register(context, eyes, labels, site);
                }));
    RosbridgeGateway gateway = door.bean(RosbridgeGateway.class);
    gateway.connect(robot, address);
    if (!connectsSoon(gateway, robot)) {
      progress.accept(
          "The robot does not answer yet. OpenGuide keeps trying; \"openguide doctor\" says what is wrong.");
    }
    return door;
  }

  /** Waits, so that a request made as soon as the address shows is not refused. */
  private static boolean connectsSoon(RobotGateway gateway, RobotId robot) {
    Instant deadline = Instant.now().plus(CONNECT_PATIENCE);
    while (!gateway.status(robot).connected() && Instant.now().isBefore(deadline)) {
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    return gateway.status(robot).connected();
  }

  private static void register(
      GenericApplicationContext context, Eyes eyes, Set<String> labels, Site site) {
    context.registerBean(EveryService.class);
    context.registerBean(LanguageConfiguration.class);
    // The maps depend on this bean, so they are closed before it.
    context.registerBean(Detectors.class, () -> eyes);
    context.registerBean(TeachingService.class, eyes::teaching);
    context.registerBean(MappingConfiguration.class);
    context.registerBean(
        Vocabulary.class,
        () -> {
          if (site.needsModels()) {
            return eyes.vocabulary();
          }
          // Its detector knows every kind, or a refusal would give away what the home lacks.
          Set<String> all = new HashSet<>(labels);
          all.addAll(context.getBean(Commonsense.class).byName().keySet());
          return new Vocabulary(all);
        });
    context.registerBean(GatewayConfiguration.class);
    context.registerBean(PlannerConfiguration.class);
  }

  private <T extends AutoCloseable> T keep(T part) {
    parts.push(part);
    return part;
  }

  /** Waits for a start that is under way, which would otherwise leave the database running. */
  @Override
  public synchronized void close() {
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception e) {
        LOG.warn("A part did not shut down cleanly", e);
      }
    }
  }
}
