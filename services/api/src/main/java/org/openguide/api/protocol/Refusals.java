package org.openguide.api.protocol;

import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.server.ResponseStatusException;

/** The ways to say no that many routes share. */
public final class Refusals {
  private Refusals() {}

  /** Also the answer for what belongs to another home, so that guessing an id tells nothing. */
  public static ResponseStatusException noSuch(String what) {
    return new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such " + what + ".");
  }

  public static ResponseStatusException conflict(String why) {
    return new ResponseStatusException(HttpStatus.CONFLICT, why);
  }

  public static ErrorResponseException tooMany(String what, Duration wait) {
    long minutes = Math.max(1, wait.plusSeconds(59).toMinutes());
    var refusal = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
    refusal.setDetail(
        "Too many "
            + what
            + ". Try again in "
            + (minutes == 1 ? "a minute." : minutes + " minutes."));
    refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, String.valueOf(wait.toSeconds() + 1));
    return refusal;
  }
}
