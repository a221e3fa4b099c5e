package org.openguide.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openguide.api.storage.Database;
import org.slf4j.LoggerFactory;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.ContainerFetchException;
import org.testcontainers.containers.ContainerLaunchException;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * The image that docker-compose.yml runs where a Docker engine answers, or else the embedded one.
 */
record TestDatabase(Database database, Runnable stop) implements AutoCloseable {
  static TestDatabase open(Path folder) {
    if (!engineAnswers()) {
      return embedded(folder);
    }
    try {
      var container = new PostgreSQLContainer("postgres:18");
      container.start();
      return new TestDatabase(
          Database.outside(
              container.getJdbcUrl(), container.getUsername(), container.getPassword()),
          container::stop);
    } catch (ContainerFetchException | ContainerLaunchException e) {
      LoggerFactory.getLogger(TestDatabase.class)
          .warn("Testing on the embedded PostgreSQL, since the image did not start", e);
      return embedded(folder);
    }
  }

  static TestDatabase embedded(Path folder) {
    return new TestDatabase(Database.own(folder), () -> {});
  }

  /**
   * Testcontainers is asked only where there is a sign of an engine, since it looks slowly and
   * loudly.
   */
  private static boolean engineAnswers() {
    boolean maybe =
        System.getenv("DOCKER_HOST") != null
            || Stream.of(
                    "/var/run/docker.sock",
                    System.getProperty("user.home") + "/.docker/run/docker.sock")
                .anyMatch(socket -> Files.exists(Path.of(socket)));
    return maybe && DockerClientFactory.instance().isDockerAvailable();
  }

  @Override
  public void close() {
    database.close();
    stop.run();
  }
}
