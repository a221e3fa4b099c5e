package org.openguide.api;

import java.lang.management.ManagementFactory;
import java.net.URI;
import java.util.function.Consumer;
import jdk.management.VirtualThreadSchedulerMXBean;
import org.openguide.api.accounts.Invitations;
import org.openguide.api.accounts.People;
import org.openguide.api.lan.OwnAddress;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Dispatcher;
import org.openguide.api.storage.Database;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The running server. */
public final class FrontDoor implements AutoCloseable {
  /**
   * Virtual threads do not take turns while they compute. With one carrier a core, a password and a
   * photo would keep a stop waiting.
   */
  private static final int LEAST_CARRIER_THREADS = 64;

  private final ConfigurableApplicationContext context;

  private FrontDoor(ConfigurableApplicationContext context) {
    this.context = context;
  }

  /**
   * Starts to serve.
   *
   * @param port 0 for any free one
   * @param services registers the beans of the four services, and a {@link Lan} to serve beyond
   *     loopback
   */
  public static FrontDoor open(
      int port, Database database, Fleet fleet, Consumer<GenericApplicationContext> services) {
    // The program that embeds the server decides how it logs.
    System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
    var scheduler = ManagementFactory.getPlatformMXBean(VirtualThreadSchedulerMXBean.class);
    scheduler.setParallelism(Math.max(LEAST_CARRIER_THREADS, scheduler.getParallelism()));
    SpringApplication application = new SpringApplication(ApiConfiguration.class);
    application.setRegisterShutdownHook(false);
    application.addInitializers(
        context -> {
          context.getBeanFactory().registerSingleton("dataSource", database.dataSource());
          context.getBeanFactory().registerSingleton("fleet", fleet);
          services.accept((GenericApplicationContext) context);
        });
    return new FrontDoor(
        application.run(
            "--spring.config.location=classpath:/org/openguide/api/api.properties",
            "--server.port=" + port));
  }

  public URI address() {
    return URI.create(bean(OwnAddress.class).origin() + "/");
  }

  public boolean hasAdmin(String home) {
    return bean(People.class).hasAdmin(home);
  }

  /** Returns a link that makes an admin of the home, once. Earlier such links lapse. */
  public String setupLink(String home) {
    return Invitations.link(
        bean(OwnAddress.class).origin(), bean(Invitations.class).forSetup(home));
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  /** Stops the robots, then ends their searches, then the server. */
  @Override
  public void close() {
    if (context.isActive()) {
      bean(Dispatcher.class).shutDown();
      context.close();
    }
  }
}
