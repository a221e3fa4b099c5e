package org.openguide.app.speech;

import java.util.function.Consumer;

/** Says one message at a time. */
public interface Voice {
  /** How a message ended. */
  enum Ending {
    SAID,
    /** Another app, such as the screen reader, took the speech engine. */
    CUT_OFF
  }

  /** Reports the ending later, and not at all after {@link #stop}. */
  void speak(Message message, Consumer<Ending> ended);

  void stop();
}
