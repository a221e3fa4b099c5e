package org.openguide.nlu;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.text.SentenceEncoder;
import org.openguide.nlu.learned.CommonsenseHead;
import org.openguide.nlu.learned.Reader;
import org.openguide.nlu.words.Names;

/** Loads the learned models once they are wanted, and does without them if they cannot be had. */
final class Models {
  /** A server may start before its network does. */
  private static final Duration BETWEEN_TRIES = Duration.ofMinutes(5);

  record Loaded(SentenceEncoder encoder, Reader reader, CommonsenseHead head) {}

  private final Supplier<ModelStore> store;
  private final Names names;
  private final Consumer<String> warn;
  private @Nullable CompletableFuture<Void> firstTry;
  private Instant triedAt = Instant.MIN;
  private volatile @Nullable Loaded loaded;

  Models(Supplier<ModelStore> store, Names names, Consumer<String> warn) {
    this.store = store;
    this.names = names;
    this.warn = warn;
  }

  /** Waits for the first try only. Later ones go on in the background, and say nothing. */
  Optional<Loaded> get() {
    if (loaded == null) {
      prepare().join();
    }
    return Optional.ofNullable(loaded);
  }

  synchronized CompletableFuture<Void> prepare() {
    Instant now = Instant.now();
    if (firstTry == null) {
      triedAt = now;
      firstTry = inBackground(warn);
    } else if (firstTry.isDone() && now.isAfter(triedAt.plus(BETWEEN_TRIES))) {
      triedAt = now;
      var _ = inBackground(_ -> {});
    }
    return firstTry;
  }

  private CompletableFuture<Void> inBackground(Consumer<String> onFailure) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            SentenceEncoder encoder = SentenceEncoder.load(store.get());
            loaded = new Loaded(encoder, new Reader(encoder, names), new CommonsenseHead());
          } catch (RuntimeException | LinkageError e) {
            onFailure.accept(
                "Requests are read by plain rules, which understand less: " + e.getMessage());
          }
        },
        task -> Thread.ofPlatform().name("language-models").daemon().start(task));
  }
}
