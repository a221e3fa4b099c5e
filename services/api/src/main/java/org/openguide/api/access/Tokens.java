package org.openguide.api.access;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.openguide.api.storage.Rows;
import org.openguide.contracts.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Bearer tokens of every kind. Only their hashes are stored. All are also kept in memory, so that a
 * stop gets through while the database is down.
 */
@Component
public final class Tokens {
  /** What a token was made for. */
  public enum Purpose {
    SESSION,
    PHONE,
    INTEGRATOR
  }

  /** A token as its home sees it. */
  public record Credential(
      UUID id,
      @Schema(example = "Kitchen tablet") String name,
      List<Permission> scopes,
      Instant createdAt,
      @Nullable Instant lastUsedAt,
      @Nullable Instant expiresAt) {}

  /** A new token, which cannot be shown again. */
  public record Issued(String token, Credential credential) {}

  /** Without a home, it opens that of a server that has only one. */
  record Holder(
      UUID id,
      String sha256,
      @Nullable String home,
      String name,
      Role role,
      List<Permission> scopes,
      @Nullable UUID personId,
      @Nullable Instant expiresAt) {
    Optional<Caller> in(List<String> homes) {
      String own = home == null && homes.size() == 1 ? homes.getFirst() : home;
      if (own == null
          || !homes.contains(own)
          || (expiresAt != null && expiresAt.isBefore(Instant.now()))) {
        return Optional.empty();
      }
      Stream<Permission> held =
          role.permissions().stream().filter(it -> role != Role.INTEGRATOR || scopes.contains(it));
      return Optional.of(
          new Caller(
              id,
              own,
              name,
              role,
              Stream.concat(Stream.of(Permission.STOP), held).toList(),
              personId));
    }
  }

  private static final Logger LOG = LoggerFactory.getLogger(Tokens.class);

  /** Since it was last used. */
  private static final Duration SESSION_LIFE = Duration.ofDays(30);

  private final JdbcClient database;
  private final Set<UUID> used = ConcurrentHashMap.newKeySet();
  private volatile Map<String, Holder> byHash = Map.of();
  private volatile Map<UUID, Holder> byId = Map.of();

  public Tokens(DataSource dataSource) {
    database = JdbcClient.create(dataSource);
    reload();
  }

  /**
   * Makes a token for a program.
   *
   * @param home null for whichever home the server runs, as long as it runs only one
   */
  public Issued forIntegrator(
      @Nullable String home, String name, List<Permission> scopes, @Nullable Instant expiresAt) {
    if (scopes.isEmpty()
        || !scopes.stream()
            .allMatch(it -> it != null && Role.INTEGRATOR.permissions().contains(it))) {
      throw new BadInputException("A token needs one or more of the scopes read, drive and edit.");
    }
    return issue(
        Purpose.INTEGRATOR,
        home,
        null,
        name,
        scopes.stream().distinct().sorted().toList(),
        expiresAt);
  }

  public Issued forPhone(String home, String name) {
    return issue(Purpose.PHONE, home, null, name, List.of(), null);
  }

  public Issued forPerson(String home, UUID personId) {
    return issue(Purpose.SESSION, home, personId, "", List.of(), Instant.now().plus(SESSION_LIFE));
  }

  /** Returns whom a token stands for, on a server that runs these homes. */
  public Optional<Caller> authenticate(String token, List<String> homes) {
    String hash = Secrets.hash(token);
    if (!byHash.containsKey(hash)) {
      lookFor(hash);
    }
    Optional<Caller> caller =
        Optional.ofNullable(byHash.get(hash)).flatMap(holder -> holder.in(homes));
    caller.ifPresent(it -> used.add(it.tokenId()));
    return caller;
  }

  /** Tells whether a caller who was let in earlier still would be. */
  public boolean stillAdmits(Caller caller) {
    Holder holder = byId.get(caller.tokenId());
    return holder != null && holder.in(List.of(caller.home())).isPresent();
  }

  /** Lists the tokens that open a home, on a server that runs these homes. */
  public List<Credential> list(Purpose purpose, String home, List<String> homes) {
    noteUse();
    return database
        .sql(
            "select * from token where purpose = ? and (home = ? or (home is null and ?)) order by created_at")
        .params(purpose.name(), home, homes.size() == 1)
        .query(Rows.as(Credential.class))
        .list();
  }

  public void revoke(UUID id) {
    database.sql("delete from token where id = ?").param(id).update();
    reload();
  }

  public void endOtherSessions(Caller caller) {
    database
        .sql("delete from token where person_id = ? and id <> ?")
        .param(caller.personId())
        .param(caller.tokenId())
        .update();
    reload();
  }

  /**
   * Takes up a change of tokens or people. One at a time, or an older reading could undo a
   * revocation.
   */
  public synchronized void reload() {
    List<Holder> all =
        database
            .sql(
                """
                select t.id, sha256, t.home, coalesce(p.name, t.name) as name, scopes, person_id, expires_at,
                  coalesce(p.role, case purpose when 'PHONE' then 'USER' else 'INTEGRATOR' end) as role
                from token t left join person p on p.id = person_id
                """)
            .query(Rows.as(Holder.class))
            .list();
    byId = all.stream().collect(Collectors.toMap(Holder::id, holder -> holder));
    byHash = all.stream().collect(Collectors.toMap(Holder::sha256, holder -> holder));
  }

  /** Another process may make or revoke a token. */
  @Scheduled(fixedDelay = 2000)
  void refresh() {
    try {
      noteUse();
      reload();
    } catch (DataAccessException down) {
      LOG.debug("Keeping the tokens last read", down);
    }
  }

  private Issued issue(
      Purpose purpose,
      @Nullable String home,
      @Nullable UUID personId,
      String name,
      List<Permission> scopes,
      @Nullable Instant expiresAt) {
    String token = "og_" + Secrets.text();
    database.sql("delete from token where purpose = 'SESSION' and expires_at < now()").update();
    Credential credential =
        database
            .sql(
                "insert into token (sha256, purpose, home, person_id, name, scopes, expires_at) values (?, ?, ?, ?, ?, ?, ?) returning *")
            .param(Secrets.hash(token))
            .param(purpose.name())
            .param(home)
            .param(personId)
            .param(name)
            .param(scopes.stream().map(Permission::name).collect(Collectors.joining(",")))
            .param(expiresAt == null ? null : Timestamp.from(expiresAt))
            .query(Credential.class)
            .single();
    reload();
    return new Issued(token, credential);
  }

  /** Another process may have made it a moment ago. */
  private void lookFor(String hash) {
    try {
      if (database
          .sql("select exists (select from token where sha256 = ?)")
          .param(hash)
          .query(Boolean.class)
          .single()) {
        reload();
      }
    } catch (DataAccessException down) {
      LOG.debug("An unknown token could not be looked up", down);
    }
  }

  /** To the minute, so that a page that polls does not keep the disk busy. */
  private void noteUse() {
    List<UUID> ids = List.copyOf(used);
    if (!ids.isEmpty()) {
      ids.forEach(used::remove);
      database
          .sql(
              """
              update token set last_used_at = now(),
                expires_at = case purpose when 'SESSION' then :lapses::timestamptz else expires_at end
              where id in (:ids) and (last_used_at is null or last_used_at < now() - interval '1 minute')
              """)
          .param("lapses", Instant.now().plus(SESSION_LIFE).toString())
          .param("ids", ids)
          .update();
    }
  }
}
