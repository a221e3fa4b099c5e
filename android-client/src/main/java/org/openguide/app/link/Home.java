package org.openguide.app.link;

import okhttp3.HttpUrl;

/**
 * What a paired phone knows of its server.
 *
 * @param pin the SHA-256 of the server's public key, in Base64url
 */
public record Home(HttpUrl origin, String pin, String token, String id) {
  /** Returns a server that has not let this phone in yet. */
  public static Home stranger(HttpUrl origin, String pin) {
    return new Home(origin, pin, "", "");
  }

  Home at(HttpUrl newOrigin) {
    return new Home(newOrigin, pin, token, id);
  }

  /** Leaves out the token. */
  @Override
  public String toString() {
    return id + " at " + origin;
  }
}
