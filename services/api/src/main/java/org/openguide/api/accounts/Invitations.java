package org.openguide.api.accounts;

import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Role;
import org.openguide.api.access.Secrets;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.storage.Rows;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Secrets that let someone in once: links for people, and codes for phones. Only hashes are stored.
 */
@Component
public final class Invitations {
  enum Kind {
    SETUP(Duration.ofDays(1)),
    PERSON(Duration.ofDays(7)),
    PHONE(Duration.ofMinutes(10));

    private final Duration life;

    Kind(Duration life) {
      this.life = life;
    }
  }

  record Invitation(UUID id, String home, Role role, @Nullable String name, Instant expiresAt) {}

  private static final String OPEN =
      " invitation where sha256 = ? and (kind = 'PHONE') = ? and expires_at > now()";

  private final JdbcClient database;

  Invitations(JdbcClient database) {
    this.database = database;
  }

  /** Browsers send a fragment to no server, so the secret stays out of logs. */
  public static String link(String origin, String secret) {
    return origin + "/#invite=" + secret;
  }

  /** Returns the secret that makes an admin. Those of earlier starts lapse. */
  public String forSetup(String home) {
    database.sql("delete from invitation where home = ? and kind = 'SETUP'").param(home).update();
    String secret = Secrets.text();
    add(Kind.SETUP, secret, home, Role.ADMIN, null, null);
    return secret;
  }

  Invitation add(
      Kind kind,
      String secret,
      String home,
      Role role,
      @Nullable String name,
      @Nullable UUID madeBy) {
    database.sql("delete from invitation where expires_at <= now()").update();
    return database
        .sql(
            "insert into invitation (id, sha256, kind, home, role, expires_at, name, made_by) values (?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing returning *")
        .params(
            UUID.randomUUID(),
            Secrets.hash(secret),
            kind.name(),
            home,
            role.name(),
            Timestamp.from(Instant.now().plus(kind.life)))
        .param(name)
        .param(madeBy)
        .query(Invitation.class)
        .optional()
        .orElseThrow(() -> Refusals.conflict("That code happens to be in use. Ask for another."));
  }

  Optional<Invitation> peekLink(String secret) {
    return find("select * from" + OPEN, secret, false);
  }

  Optional<Invitation> takeLink(String secret) {
    return find("delete from" + OPEN + " returning *", secret, false);
  }

  Optional<Invitation> takeCode(String code) {
    return find("delete from" + OPEN + " returning *", code, true);
  }

  List<Invitation> openLinks(String home) {
    return database
        .sql(
            "select * from invitation where home = ? and kind <> 'PHONE' and expires_at > now() order by expires_at")
        .param(home)
        .query(Rows.as(Invitation.class))
        .list();
  }

  boolean withdraw(String home, UUID id) {
    return database
            .sql("delete from invitation where home = ? and id = ?")
            .params(home, id)
            .update()
        > 0;
  }

  private Optional<Invitation> find(String query, String secret, boolean isCode) {
    return database
        .sql(query)
        .params(Secrets.hash(secret), isCode)
        .query(Invitation.class)
        .optional();
  }
}
