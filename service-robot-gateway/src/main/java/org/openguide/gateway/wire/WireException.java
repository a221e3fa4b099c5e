package org.openguide.gateway.wire;

/** A message from the bridge that cannot be used. It is dropped, and the link goes on. */
public final class WireException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public WireException(String message) {
    super(message);
  }

  public WireException(String message, Throwable cause) {
    super(message, cause);
  }
}
