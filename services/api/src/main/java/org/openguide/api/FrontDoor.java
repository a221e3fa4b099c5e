package org.openguide.api;

import java.net.URI;
import java.util.function.Consumer;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Dispatcher;
import org.openguide.api.storage.Database;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The running server. */
public final class FrontDoor implements AutoCloseable {
  private final ConfigurableApplicationContext context;

  private FrontDoor(ConfigurableApplicationContext context) {
    this.context = context;
  }

  /**
   * Starts to serve on loopback.
   *
   * @param port 0 for any free one
   * @param services registers the beans of the four services
   */
  public static FrontDoor open(
      int port, Database database, Fleet fleet, Consumer<GenericApplicationContext> services) {
    // The program that embeds the server decides how it logs.
    System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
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
    return URI.create(
        "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/");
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
