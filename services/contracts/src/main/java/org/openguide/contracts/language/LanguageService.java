package org.openguide.contracts.language;

/** The boundary of service-nlu. Safe to call from several threads. */
public interface LanguageService {
  /**
   * Understands one utterance.
   *
   * @throws org.openguide.contracts.BadInputException if it is empty or too long
   */
  Request understand(String text);

  /** Returns what is known of any named thing; a name that the table lacks gets an estimate. */
  ThingProfile profileOf(String name);

  Commonsense commonsense();
}
