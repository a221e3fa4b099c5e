package org.openguide.app.link;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;
import org.openguide.app.time.Scheduler;

/** The server's routes, by their paths below /api/v1. Nothing is ever kept to be sent later. */
public final class Api {
  private record Server(Home home, OkHttpClient client) {}

  private final Scheduler scheduler;
  private @Nullable Server server;

  public Api(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  public Api use(Home home) {
    cutOff();
    server = new Server(home, Pinning.client(home.pin()));
    return this;
  }

  public Optional<Home> home() {
    return Optional.ofNullable(server).map(Server::home);
  }

  public Exchange request(String method, String... path) {
    return new Exchange(this, scheduler, method, List.of(path));
  }

  public Exchange inHome(String method, String resource) {
    return request(method, "homes", home().map(Home::id).orElse(""), resource);
  }

  /** Fails every request that is under way, so that none arrives once the link is back. */
  void cutOff() {
    if (server != null) {
      OkHttpClient client = server.client();
      client.dispatcher().cancelAll();
      // Closing a connection writes to it, which Android forbids on this thread.
      client.dispatcher().executorService().execute(client.connectionPool()::evictAll);
    }
  }

  OkHttpClient client() {
    return Objects.requireNonNull(server).client();
  }

  Request.Builder addressed(List<String> path, Map<String, String> query) {
    Home home = Objects.requireNonNull(server).home();
    HttpUrl.Builder url = home.origin().newBuilder().encodedPath("/api/v1");
    path.forEach(url::addPathSegment);
    query.forEach(url::addQueryParameter);
    Request.Builder request = new Request.Builder().url(url.build());
    return home.token().isEmpty()
        ? request
        : request.header("Authorization", "Bearer " + home.token());
  }
}
