package org.openguide.inference.store;

import org.openguide.contracts.BadInputException;

/** A model is not in the cache and cannot be brought there. The message says what to do. */
public final class ModelUnavailableException extends BadInputException {
  private static final long serialVersionUID = 1L;

  ModelUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
