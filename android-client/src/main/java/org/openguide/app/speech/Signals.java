package org.openguide.app.speech;

import java.util.List;

/** Sounds and vibrations. */
public interface Signals {
  /** The app's sounds. */
  enum Tone {
    MICROPHONE_OPEN,
    MICROPHONE_CLOSED,
    DANGER
  }

  void play(Tone tone);

  /** Takes times on and off, in turn. */
  void vibrate(List<Long> millis);

  /** Confirms a press. */
  default void tick() {
    vibrate(List.of(40L));
  }
}
