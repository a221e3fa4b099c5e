package org.openguide.inference.eyes;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model that is loaded when it is first needed. A load that fails is tried again next time. */
final class OnDemand<T> implements Supplier<T> {
  private final Supplier<T> loader;
  private final Consumer<T> closer;
  private @Nullable T model;
  private boolean isClosed;

  OnDemand(Supplier<T> loader, Consumer<T> closer) {
    this.loader = loader;
    this.closer = closer;
  }

  @Override
  public synchronized T get() {
    if (isClosed) {
      throw new IllegalStateException("The models are closed");
    }
    if (model == null) {
      model = loader.get();
    }
    return model;
  }

  synchronized void close() {
    isClosed = true;
    if (model != null) {
      closer.accept(model);
      model = null;
    }
  }
}
