package org.openguide.app.listening;

/** One way to hear a sentence. */
public interface Ear {
  /** Is called on the app's thread. Each call but the first two ends the listening. */
  interface Listener {
    void ready();

    void heardSoFar(String words);

    void heard(String words);

    void recorded(byte[] wav);

    void heardNothing();

    /** This ear does not work, for now. */
    void failed();
  }

  boolean isAvailable();

  void open(Listener listener);

  /** Makes the best of what has been said so far. */
  void finish();

  /** Frees the microphone. The listener hears no more. */
  void close();
}
