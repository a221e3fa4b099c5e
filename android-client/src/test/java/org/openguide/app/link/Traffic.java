package org.openguide.app.link;

import java.io.IOException;
import java.util.List;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;

/** What tests need of the app's HTTP client. */
public final class Traffic {
  private Traffic() {}

  /** Gets a file as a browser would, but with the key pinned. */
  public static Response fetchWithoutToken(Api api, String path) throws IOException {
    HttpUrl url = api.home().orElseThrow().origin().resolve(path);
    return api.client().newCall(new Request.Builder().url(url).build()).execute();
  }

  public static List<String> pathsUnderWay(Api api) {
    return api.home().isEmpty()
        ? List.of()
        : api.client().dispatcher().runningCalls().stream()
            .map(call -> call.request().url().encodedPath())
            .toList();
  }
}
