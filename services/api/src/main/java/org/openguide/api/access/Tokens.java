package org.openguide.api.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Bearer tokens. Only their hashes are stored. */
@Component
public final class Tokens {
  /** What a token was made for. */
  public enum Purpose {
    PAGE,
    INTEGRATOR
  }

  private static final Logger LOG = LoggerFactory.getLogger(Tokens.class);
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Each start makes one. Keeping a few lets an open page outlive a restart. */
  private static final int PAGE_TOKENS_KEPT = 10;

  private final JdbcClient database;

  /** A copy in memory, so that a stop gets through while the database is down. */
  private volatile Set<String> hashes = Set.of();

  public Tokens(DataSource dataSource) {
    database = JdbcClient.create(dataSource);
    reload();
  }

  /** Makes a token. It cannot be shown again. */
  public String issue(Purpose purpose) {
    byte[] secret = new byte[32];
    RANDOM.nextBytes(secret);
    String token = "og_" + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    database
        .sql("insert into token (sha256, purpose) values (?, ?)")
        .params(hash(token), purpose.name())
        .update();
    database
        .sql(
            """
            delete from token where sha256 in
              (select sha256 from token where purpose = 'PAGE' order by created_at desc offset ?)
            """)
        .param(PAGE_TOKENS_KEPT)
        .update();
    reload();
    return token;
  }

  boolean accepts(String token) {
    String hash = hash(token);
    // If it is unknown, another process may have made it a moment ago.
    return hashes.contains(hash) || refresh().contains(hash);
  }

  @Scheduled(fixedDelay = 2000)
  Set<String> refresh() {
    try {
      return reload();
    } catch (DataAccessException down) {
      LOG.debug("Keeping the tokens last read", down);
      return hashes;
    }
  }

  private Set<String> reload() {
    Set<String> stored =
        Set.copyOf(
            database.sql("select sha256 from token").query((row, n) -> row.getString(1)).list());
    hashes = stored;
    return stored;
  }

  private static String hash(String token) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
