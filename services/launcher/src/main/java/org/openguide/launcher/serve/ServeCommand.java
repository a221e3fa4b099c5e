package org.openguide.launcher.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openguide.api.FrontDoor;
import org.openguide.api.lan.Lan;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.backup.MappingLock;
import org.openguide.launcher.serve.apps.ApiLinks;
import org.openguide.launcher.serve.settings.ListenSettings;
import org.openguide.launcher.serve.settings.Settings;
import org.openguide.launcher.serve.settings.Variable;
import org.springframework.http.HttpStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide serve}. */
@Command(
    name = "serve",
    description =
        "Run one service by itself, set up by OPENGUIDE_* variables. See docs/services.md.")
public final class ServeCommand implements Callable<Integer> {
  private static final Duration SERVICES_PATIENCE = Duration.ofMinutes(2);
  private static final Duration ROBOTS_PATIENCE = Duration.ofSeconds(15);
  private static final Duration CHECK_LIMIT = Duration.ofSeconds(3);
  private static final int NOT_READY = 1;

  @Mixin private final CommonOptions options = new CommonOptions();

  @Parameters(
      paramLabel = "SERVICE",
      description = "api, nlu, mapping, planner, gateway, or robot for the virtual one.")
  private Service service = Service.API;

  @Option(
      names = "--check",
      description =
          "Start nothing. Exit with 0 if the service is ready on this machine, or with 1.")
  private boolean check;

  @Option(
      names = "--new-admin",
      description = "For the api: print a link that makes another admin, for each home.")
  private boolean newAdmin;

  /** This and the next are for {@code up --split}. */
  @Option(names = "--leashed", hidden = true)
  private boolean leashed;

  @Option(names = "--lan", hidden = true)
  private boolean lan;

  @Override
  public Integer call() throws InterruptedException {
    Variable.refuseUnknown(System.getenv());
    Settings settings = Settings.ofEnvironment();
    ListenSettings listen = settings.get(ListenSettings.class);
    if (check) {
      return isReady(listen) ? ExitStatus.DONE : NOT_READY;
    }
    var parts = new Parts();
    Runtime.getRuntime().addShutdownHook(new Thread(parts::close, "shutdown"));
    if (leashed) {
      parts.keep(() -> Database.endOrphan(options.dataFolder()));
      Leash.fasten();
    }
    try {
      var applications = new Applications(service, settings, options, parts);
      if (service == Service.MAPPING && !leashed) {
        parts.keep(MappingLock.forService(options.dataFolder()));
      }
      if (service == Service.API) {
        welcome(
            applications.startApi(
                lan
                    ? Optional.of(new Lan(options.dataFolder(), listen.address()))
                    : Optional.empty()));
      } else {
        applications.startService();
        if (!leashed) {
          options.note(
              "The " + service.word() + " service is ready on port " + service.port(listen) + ".");
        }
      }
    } catch (RuntimeException e) {
      // Spring wraps what a bean throws.
      throw Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
          .filter(BadInputException.class::isInstance)
          .map(RuntimeException.class::cast)
          .findFirst()
          .orElse(e);
    }
    Thread.currentThread().join();
    return ExitStatus.DONE;
  }

  private void welcome(FrontDoor door) {
    if (Welcome.await(door.bean(ApiLinks.class)::reachesEveryService, SERVICES_PATIENCE)) {
      Welcome.awaitRobots(door, ROBOTS_PATIENCE, options::note);
    } else {
      options.note("Not every service answers yet. OpenGuide keeps trying.");
    }
    if (lan) {
      Welcome.describe(door.bean(Lan.class), options);
    }
    Welcome.show(door, newAdmin, options);
  }

  private boolean isReady(ListenSettings listen) throws InterruptedException {
    InetAddress address =
        listen.address().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : listen.address();
    try (HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
      var page =
          new URI(
              "http",
              null,
              address.getHostAddress(),
              service.port(listen),
              "/health/ready",
              null,
              null);
      return client
              .send(
                  HttpRequest.newBuilder(page).timeout(CHECK_LIMIT).build(),
                  HttpResponse.BodyHandlers.discarding())
              .statusCode()
          == HttpStatus.OK.value();
    } catch (IOException | URISyntaxException e) {
      return false;
    }
  }
}
