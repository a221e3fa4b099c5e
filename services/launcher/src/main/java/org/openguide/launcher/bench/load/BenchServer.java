package org.openguide.launcher.bench.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.openguide.api.FrontDoor;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.Database;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.gateway.link.GatewayConfiguration;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.serve.EveryService;
import org.openguide.launcher.serve.Parts;
import org.openguide.mapping.live.MappingConfiguration;
import org.openguide.nlu.LanguageConfiguration;
import org.openguide.planner.live.PlannerConfiguration;
import org.openguide.simulator.home.TargetClasses;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** The server of {@code up} for any number of homes, on a data folder that goes when it closes. */
final class BenchServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BenchServer.class);

  private final Parts parts = new Parts();

  /** Ctrl-C must not leave a database running. */
  BenchServer() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "shutdown"));
  }

  synchronized FrontDoor start(List<RobotId> robots) throws IOException {
    Path folder = Files.createTempDirectory("openguide-bench");
    parts.keep((AutoCloseable) () -> FileSystemUtils.deleteRecursively(folder));
    Database database = keep(Database.own(folder));
    Eyes eyes = keep(Eyes.open(ModelStore.standard(), folder, LOG::info));
    return keep(
        FrontDoor.open(
            0,
            database,
            new Fleet(robots.stream().map(robot -> new Fleet.Member(robot, true)).toList()),
            context -> {
              context.registerBean(Detectors.class, () -> eyes);
              context.registerBean(TeachingService.class, eyes::teaching);
              context.registerBean(
                  Vocabulary.class, () -> new Vocabulary(Set.copyOf(TargetClasses.ALL)));
              List.<Class<?>>of(
                      EveryService.class,
                      LanguageConfiguration.class,
                      MappingConfiguration.class,
                      GatewayConfiguration.class,
                      PlannerConfiguration.class)
                  .forEach(service -> context.registerBean(service));
            }));
  }

  static String token(FrontDoor door, String home) {
    return door.bean(Tokens.class)
        .forIntegrator(home, "Benchmark", Role.INTEGRATOR.permissions(), null)
        .token();
  }

  synchronized <T extends AutoCloseable> T keep(T part) {
    return parts.keep(part);
  }

  @Override
  public synchronized void close() {
    parts.close();
  }
}
