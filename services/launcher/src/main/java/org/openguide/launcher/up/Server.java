package org.openguide.launcher.up;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.openguide.api.FrontDoor;
import org.openguide.api.lan.Lan;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.link.GatewayConfiguration;
import org.openguide.gateway.link.RosbridgeGateway;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.serve.EveryService;
import org.openguide.launcher.serve.Parts;
import org.openguide.launcher.serve.Welcome;
import org.openguide.launcher.serve.apps.SimulatedVocabulary;
import org.openguide.mapping.live.MappingConfiguration;
import org.openguide.nlu.LanguageConfiguration;
import org.openguide.planner.live.PlannerConfiguration;
import org.openguide.simulator.robot.RobotSetup;
import org.openguide.simulator.robot.VirtualRobot;
import org.springframework.context.support.GenericApplicationContext;

/** The database, the four services, the front door and perhaps a virtual robot, in one process. */
final class Server implements AutoCloseable {
  private static final long SEED = 1;
  private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);

  private final Parts parts = new Parts();
  private boolean isClosed;

  /** Returns once the robot can be asked to move. A failure leaves the rest to {@link #close}. */
  synchronized FrontDoor start(
      Site site,
      Path dataFolder,
      int port,
      Supplier<Optional<Lan>> lan,
      Consumer<String> progress) {
    if (isClosed) {
      throw new BadInputException("OpenGuide is shutting down.");
    }
    Database database = parts.keep(Database.own(dataFolder));
    progress.accept("Starting OpenGuide, with its data in " + dataFolder);
    Eyes eyes = parts.keep(Eyes.open(ModelStore.standard(), dataFolder, progress));
    eyes.offerOpenVocabulary();
    if (site.needsModels()) {
      eyes.warmUp(site.homeId());
    }
    RobotAddress address;
    switch (site) {
      case Site.Real real -> {
        address = real.address();
      }
      case Site.Simulated simulated -> {
        RobotSetup setup = RobotSetup.of(simulated.perception(), SEED);
        address =
            RobotAddress.parse(
                parts.keep(VirtualRobot.start(simulated.home(), setup)).address().toString(), null);
      }
    }
    RobotId robot = new RobotId(site.homeId(), "robot");
    Fleet fleet = new Fleet(List.of(new Fleet.Member(robot, site instanceof Site.Simulated)));
    FrontDoor door =
        parts.keep(
            FrontDoor.open(
                port,
                database,
                fleet,
                context -> {
                  lan.get().ifPresent(it -> context.registerBean(Lan.class, () -> it));
                  register(context, eyes, site);
                }));
    RosbridgeGateway gateway = door.bean(RosbridgeGateway.class);
    gateway.connect(robot, address);
    Welcome.awaitRobots(door, CONNECT_PATIENCE, progress);
    return door;
  }

  private static void register(GenericApplicationContext context, Eyes eyes, Site site) {
    context.registerBean(EveryService.class);
    context.registerBean(LanguageConfiguration.class);
    // The maps depend on this bean, so they are closed before it.
    context.registerBean(Detectors.class, () -> eyes);
    context.registerBean(TeachingService.class, eyes::teaching);
    context.registerBean(MappingConfiguration.class);
    context.registerBean(
        Vocabulary.class,
        () ->
            site instanceof Site.Simulated simulated && !site.needsModels()
                ? SimulatedVocabulary.of(
                    List.of(simulated.home()), context.getBean(Commonsense.class))
                : eyes.vocabulary());
    context.registerBean(GatewayConfiguration.class);
    context.registerBean(PlannerConfiguration.class);
  }

  /** Gives up the data folder and the port, until the next {@link #start}. */
  synchronized void stop() {
    parts.close();
  }

  /** Waits for a start that is under way, which would otherwise leave the database running. */
  @Override
  public synchronized void close() {
    isClosed = true;
    stop();
  }
}
