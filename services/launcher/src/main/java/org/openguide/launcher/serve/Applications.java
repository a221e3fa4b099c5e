package org.openguide.launcher.serve;

import java.net.InetAddress;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.openguide.api.FrontDoor;
import org.openguide.api.lan.Lan;
import org.openguide.api.lan.OwnAddress;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.eyes.Eyes;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.serve.apps.ApiLinks;
import org.openguide.launcher.serve.apps.GatewayApplication;
import org.openguide.launcher.serve.apps.MappingApplication;
import org.openguide.launcher.serve.apps.NluApplication;
import org.openguide.launcher.serve.apps.PlannerApplication;
import org.openguide.launcher.serve.apps.RobotApplication;
import org.openguide.launcher.serve.lease.LeaseTable;
import org.openguide.launcher.serve.settings.DatabaseSettings;
import org.openguide.launcher.serve.settings.FleetSettings;
import org.openguide.launcher.serve.settings.LinkSettings;
import org.openguide.launcher.serve.settings.ListenSettings;
import org.openguide.launcher.serve.settings.Settings;
import org.openguide.launcher.serve.settings.SimulatorSettings;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** Starts one service's Spring Boot application, with what it needs from outside. */
final class Applications {
  private static final int MAPPING_CONNECTIONS = 3;
  private static final int GATEWAY_CONNECTIONS = 2;

  /** Puts the web server where the settings say. */
  private record Listening(InetAddress address)
      implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {
    @Override
    public void customize(ConfigurableWebServerFactory server) {
      server.setAddress(address);
    }
  }

  private final Service service;
  private final Settings settings;
  private final ListenSettings listen;
  private final CommonOptions options;
  private final Parts parts;

  /** Refuses a missing setting before anything is waited for. */
  Applications(Service service, Settings settings, CommonOptions options, Parts parts) {
    this.service = service;
    this.settings = settings;
    this.options = options;
    this.parts = parts;
    listen = settings.get(ListenSettings.class);
    if (service == Service.ROBOT) {
      Ports.requireFree(
          listen.address(),
          settings.get(SimulatorSettings.class).port(),
          "openguide.simulator.port");
    } else {
      var _ = settings.get(LinkSettings.class).requiredSecret();
    }
    Ports.requireFree(listen.address(), service.port(listen), "openguide.listen.port");
  }

  /** Starts any but the api. */
  void startService() {
    switch (service) {
      case NLU -> run(NluApplication.class, _ -> {});
      case PLANNER -> run(PlannerApplication.class, _ -> {});
      case ROBOT -> run(RobotApplication.class, _ -> {});
      case GATEWAY -> {
        DataSource database = pool(LeaseTable.SCHEMA, GATEWAY_CONNECTIONS);
        run(GatewayApplication.class, beans -> beans.registerSingleton("dataSource", database));
      }
      case MAPPING -> {
        DataSource database = pool("mapping", MAPPING_CONNECTIONS);
        Eyes eyes =
            parts.keep(Eyes.open(ModelStore.standard(), options.dataFolder(), options::note));
        eyes.offerOpenVocabulary();
        run(
            MappingApplication.class,
            beans -> {
              beans.registerSingleton("dataSource", database);
              beans.registerSingleton("eyes", eyes);
            });
      }
      case API -> throw new IllegalStateException("The api has a front door of its own");
    }
  }

  FrontDoor startApi(Optional<Lan> lan) {
    Database.Access access = awaitDatabase();
    Database database =
        parts.keep(Database.outside(access.url(), access.user(), access.password()));
    var fleet =
        new Fleet(
            settings.get(FleetSettings.class).robots().stream()
                .map(robot -> new Fleet.Member(robot.id(), robot.isSimulated()))
                .toList());
    return parts.keep(
        FrontDoor.open(
            service.port(listen),
            database,
            fleet,
            context -> {
              prepare(context);
              context.registerBean(ApiLinks.class);
              lan.ifPresentOrElse(
                  it -> context.registerBean(Lan.class, () -> it),
                  () ->
                      context.registerBean(Listening.class, () -> new Listening(listen.address())));
              Optional.ofNullable(listen.publicUrl())
                  .ifPresent(
                      url ->
                          context.registerBean(
                              OwnAddress.Published.class, () -> new OwnAddress.Published(url)));
            }));
  }

  private void run(Class<?> configuration, Consumer<SingletonBeanRegistry> given) {
    var application = new SpringApplication(WebServer.class, configuration);
    application.setRegisterShutdownHook(false);
    application.addInitializers(
        context -> {
          prepare((GenericApplicationContext) context);
          given.accept(context.getBeanFactory());
        });
    parts.keep(
        application.run(
            "--spring.config.location=classpath:/org/openguide/launcher/serve/service.properties",
            "--server.address=" + listen.address().getHostAddress(),
            "--server.port=" + service.port(listen)));
  }

  private void prepare(GenericApplicationContext context) {
    context
        .getEnvironment()
        .getPropertySources()
        .addFirst(
            new MapPropertySource("service", Map.of("spring.application.name", service.word())));
    context.getBeanFactory().registerSingleton("service", service);
    context.registerBean(EveryService.class);
  }

  private DataSource pool(String schema, int connections) {
    return parts.keep(Database.pool(awaitDatabase(), schema, connections));
  }

  /** Services start in any order, so only a refusal is a fault. Each that stores needs robots. */
  private Database.Access awaitDatabase() {
    var _ = settings.get(FleetSettings.class).requiredRobots();
    DatabaseSettings given = settings.get(DatabaseSettings.class);
    var access = new Database.Access(given.url(), given.user(), given.requiredPassword());
    if (!answers(access)) {
      options.note("Waiting for the database that openguide.database.url names.");
      while (!answers(access)) {
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      }
    }
    return access;
  }

  private static boolean answers(Database.Access access) {
    var login = new Properties();
    login.putAll(
        Map.of("user", access.user(), "password", access.password(), "socketTimeout", "10"));
    try (var _ = DriverManager.getConnection(access.url(), login)) {
      return true;
    } catch (SQLException e) {
      String state = String.valueOf(e.getSQLState());
      if (state.startsWith("28")) {
        throw new BadInputException(
            "The database refuses openguide.database.user with that password.", e);
      } else if (!state.matches("(08|53|57).*")) {
        // Those classes are for a server that is unreachable, full or still starting.
        throw new BadInputException(
            "openguide.database.url names no database that can be opened.", e);
      }
      return false;
    }
  }
}
