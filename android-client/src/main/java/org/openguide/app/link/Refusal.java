package org.openguide.app.link;

import org.openguide.app.R;
import org.openguide.app.speech.Words;

/**
 * Why a request came to nothing.
 *
 * @param status HTTP's, or 0 if no answer came
 * @param detail the server's sentence, if it gave one
 */
public record Refusal(int status, String detail) {
  static final Refusal NO_ANSWER = new Refusal(0, "");
  static final Refusal NOT_PAIRED = new Refusal(401, "");

  public boolean isUnanswered() {
    return status == NO_ANSWER.status;
  }

  boolean isOfThePhone() {
    return status == NOT_PAIRED.status;
  }

  public String inWords(Words words) {
    if (isUnanswered()) {
      return words.get(R.string.no_answer);
    }
    if (isOfThePhone()) {
      return words.get(R.string.not_paired);
    }
    return detail.isEmpty() ? words.get(R.string.server_fault, status) : detail;
  }
}
