package org.openguide.contracts.language;

import org.openguide.contracts.BadInputException;

/** The boundary of service-nlu. Safe to call from several threads. */
public interface LanguageService {
  /**
   * Understands one utterance.
   *
   * @throws org.openguide.contracts.BadInputException if it is too long
   */
  Request understand(String text);

  /**
   * Understands one recorded utterance. Silence and noise give {@link Nuance#UNHEARD}.
   *
   * @throws org.openguide.contracts.BadInputException if it is not audio or is too long, or the
   *     recogniser cannot be had
   */
  default Request hear(byte[] audio) {
    throw new BadInputException("This server cannot listen to audio. Send the words as text.");
  }

  /** Returns what is known of any named thing; a name that the table lacks gets an estimate. */
  ThingProfile profileOf(String name);

  Commonsense commonsense();
}
