package org.openguide.contracts;

/**
 * A service in another process did not answer in time, so what was asked may or may not have been
 * done. The message is a sentence that can be said to the user.
 */
public final class OutageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutageException(String message) {
    super(message);
  }
}
