package org.openguide.app.device;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.app.speech.Message;

/** The words being said, for the screen that is showing. */
public final class Captions {
  /** A place on a screen. */
  public interface Display {
    /** With {@code live}, the screen reader is to say it. Otherwise it must not. */
    void show(Message message, boolean live);
  }

  private @Nullable Display display;
  private @Nullable Message latest;

  public void attach(Display shown) {
    display = shown;
  }

  public void detach() {
    display = null;
  }

  public Optional<Message> latest() {
    return Optional.ofNullable(latest);
  }

  boolean areShowing() {
    return display != null;
  }

  void show(Message message, boolean live) {
    latest = message;
    if (display != null) {
      display.show(message, live);
    }
  }
}
