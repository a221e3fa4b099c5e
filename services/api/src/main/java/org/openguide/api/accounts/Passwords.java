package org.openguide.api.accounts;

import java.text.Normalizer;
import java.util.Map;
import java.util.Objects;
import org.openguide.api.access.Secrets;
import org.openguide.contracts.BadInputException;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Hashes passwords with Argon2id, one at a time, so that guesses leave the robot its processor. */
@Component
final class Passwords {
  static final int SHORTEST = 10;
  static final int LONGEST = 200;
  private static final String SCHEME = "argon2";

  private final PasswordEncoder encoder =
      new DelegatingPasswordEncoder(
          SCHEME, Map.of(SCHEME, new Argon2PasswordEncoder(16, 32, 1, 19 << 10, 2)));

  synchronized String hash(String password) {
    int length = password.codePointCount(0, password.length());
    if (length < SHORTEST || length > LONGEST || password.isBlank()) {
      throw new BadInputException(
          "A password needs "
              + SHORTEST
              + " to "
              + LONGEST
              + " characters. A few words make a good one.");
    }
    return Objects.requireNonNull(encoder.encode(plain(password)));
  }

  synchronized boolean matches(String password, String hash) {
    return encoder.matches(plain(password), hash);
  }

  /** Takes as long as a wrong password does, so that time does not tell which usernames exist. */
  void pretendToMatch() {
    var _ = hash(Secrets.text());
  }

  /** Keyboards differ in how they compose accents, and the hash cannot take half a character. */
  private static String plain(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC).replaceAll("\\p{Cs}", "?");
  }
}
