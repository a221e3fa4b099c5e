package org.openguide.api.accounts;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openguide.api.access.Secrets;

/**
 * Ten digits: six secret ones, then four that vouch for the server's key. A phone that has found a
 * server checks those four before it sends the code, so an impostor on the network, which must show
 * its key before it knows the code, is believed once in 10,000 times.
 */
final class PairingCode {
  private PairingCode() {}

  /** The pin is empty where the server has no certificate. */
  static String make(String pin) {
    String secret = String.format(Locale.ROOT, "%06d", Secrets.below(1_000_000));
    byte[] signature = Secrets.sign(secret.getBytes(StandardCharsets.US_ASCII), pin);
    return secret
        + String.format(
            Locale.ROOT,
            "%04d",
            Integer.toUnsignedLong(ByteBuffer.wrap(signature).getInt()) % 10_000);
  }

  static String shown(String code) {
    return code.substring(0, 5) + " " + code.substring(5);
  }

  /** Keeps the digits, of whatever script, from what was typed or dictated. */
  static String read(String typed) {
    return typed
        .codePoints()
        .filter(Character::isDigit)
        .mapToObj(digit -> String.valueOf(Character.digit(digit, 10)))
        .collect(Collectors.joining());
  }
}
