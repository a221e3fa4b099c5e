package org.openguide.app.link;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;
import org.openguide.app.time.Scheduler;

/** One request. Its outcome is reported once, later, on the app's thread. */
public final class Exchange {
  private static final MediaType JSON = MediaType.get("application/json");
  private static final long MOST_ANSWER_BYTES = 4 << 20;

  private final Api api;
  private final Scheduler scheduler;
  private final String method;
  private final List<String> path;
  private final Map<String, String> query = new HashMap<>();
  private @Nullable RequestBody body;
  private long patienceMillis = 10_000;
  private @Nullable Call call;
  private boolean over;

  Exchange(Api api, Scheduler scheduler, String method, List<String> path) {
    this.api = api;
    this.scheduler = scheduler;
    this.method = method;
    this.path = path;
  }

  public Exchange query(String name, String value) {
    query.put(name, value);
    return this;
  }

  public Exchange json(Map<String, ?> fields) {
    return body(RequestBody.create(new JSONObject(fields).toString(), JSON));
  }

  public Exchange body(RequestBody content) {
    body = content;
    return this;
  }

  public Exchange within(long millis) {
    patienceMillis = millis;
    return this;
  }

  public Exchange send(Consumer<JSONObject> answered, Consumer<Refusal> refused) {
    if (!api.home().isPresent()) {
      report(() -> refused.accept(Refusal.NOT_PAIRED));
      return this;
    }
    Request.Builder request = api.addressed(path, query).method(method, body);
    if (method.equals("POST")) {
      // OkHttp tries again at once if a kept connection turns out dead.
      request.header("Idempotency-Key", UUID.randomUUID().toString());
    }
    call = api.client().newCall(request.build());
    call.timeout().timeout(patienceMillis, TimeUnit.MILLISECONDS);
    call.enqueue(
        new Callback() {
          @Override
          public void onFailure(Call failed, IOException cause) {
            report(() -> refused.accept(Refusal.NO_ANSWER));
          }

          @Override
          public void onResponse(Call done, Response response) {
            try (response) {
              JSONObject json =
                  Json.parse(response.peekBody(MOST_ANSWER_BYTES).string())
                      .orElseGet(JSONObject::new);
              var refusal = new Refusal(response.code(), Json.text(json, "detail"));
              report(
                  response.isSuccessful()
                      ? () -> answered.accept(json)
                      : () -> refused.accept(refusal));
            } catch (IOException e) {
              onFailure(done, e);
            }
          }
        });
    return this;
  }

  public boolean isOver() {
    return over;
  }

  /** Withdraws whatever has not left the phone, and reports nothing. */
  public void abandon() {
    if (call != null && !over) {
      call.cancel();
    }
    over = true;
  }

  private void report(Runnable outcome) {
    scheduler.execute(
        () -> {
          if (!over) {
            over = true;
            outcome.run();
          }
        });
  }
}
