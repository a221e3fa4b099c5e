package org.openguide.app.speech;

/** TalkBack, or another of its kind. */
public interface ScreenReader {
  boolean isOn();

  /** Counts the voices on the accessibility stream. Android does not say whose they are. */
  int voicesSounding();

  void interrupt();
}
