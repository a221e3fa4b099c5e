package org.openguide.app.pairing;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import okhttp3.HttpUrl;
import org.openguide.app.R;
import org.openguide.app.link.Api;
import org.openguide.app.link.Finder;
import org.openguide.app.link.Home;
import org.openguide.app.link.Json;
import org.openguide.app.link.Pinning;
import org.openguide.app.speech.Words;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** One try at pairing. The code goes only to a server whose key has been vouched for. */
public final class Pairing {
  private static final long SEARCH_MILLIS = 10_000;

  /** Each key that is tried gives an impostor one chance in 10,000. */
  private static final int MOST_SERVERS = 5;

  /** Hears exactly one outcome, unless the try is abandoned. */
  public interface Listener {
    void paired(Home home);

    void failed(String why);
  }

  private final Scheduler scheduler;
  private final Words words;
  private final Invitation invitation;
  private final String phoneName;
  private final Listener listener;
  private final Timer limit;
  private final Set<HttpUrl> tried = new HashSet<>();
  private Runnable endSearch = () -> {};
  private int trouble = R.string.pair_not_found;

  public Pairing(
      Scheduler scheduler,
      Words words,
      Invitation invitation,
      String phoneName,
      Listener listener) {
    this.scheduler = scheduler;
    this.words = words;
    this.invitation = invitation;
    this.phoneName = phoneName;
    this.listener = listener;
    limit = new Timer(scheduler, this::giveUp);
  }

  public void begin(Finder finder) {
    HttpUrl origin = invitation.origin();
    limit.start(SEARCH_MILLIS);
    if (origin == null) {
      endSearch = finder.search(this::examine);
    } else {
      examine(origin);
    }
  }

  private void examine(HttpUrl origin) {
    if (tried.size() < MOST_SERVERS && tried.add(origin)) {
      new Thread(
              () -> {
                Optional<String> shown = Pinning.peek(origin);
                scheduler.execute(() -> judge(origin, shown));
              },
              "pairing")
          .start();
    }
  }

  private void judge(HttpUrl origin, Optional<String> shown) {
    if (!limit.isSet()) {
      return;
    }
    String pin = invitation.pin();
    if (shown.filter(pin == null ? invitation::vouchesFor : pin::equals).isPresent()) {
      limit.cancel();
      endSearch.run();
      claim(Home.stranger(origin, shown.get()));
      return;
    }
    if (shown.isPresent()) {
      trouble = pin == null ? R.string.pair_wrong_code : R.string.pair_wrong_server;
    }
    if (invitation.origin() != null) {
      giveUp();
    }
  }

  private void claim(Home server) {
    new Api(scheduler)
        .use(server)
        .request("POST", "pairings", "claim")
        .json(Map.of("code", invitation.code(), "name", phoneName))
        .send(
            answer -> {
              String token = Json.text(answer, "token");
              String id = Json.text(Json.object(answer, "session"), "home");
              if (token.matches("[!-~]+") && !id.isEmpty()) {
                listener.paired(new Home(server.origin(), server.pin(), token, id));
              } else {
                listener.failed(words.get(R.string.pair_wrong_server));
              }
            },
            refusal -> listener.failed(refusal.inWords(words)));
  }

  private void giveUp() {
    limit.cancel();
    endSearch.run();
    listener.failed(words.get(trouble));
  }
}
