package org.openguide.api.accounts;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.api.storage.Rows;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Those who sign in with a password. An account belongs to one home. */
@Component
public final class People {
  record Person(
      UUID id,
      @Schema(example = "Ann") String name,
      @Schema(example = "ann") String username,
      Role role,
      Instant createdAt) {}

  record Login(UUID id, String home, String passwordHash) {}

  private final JdbcClient database;
  private final TransactionTemplate transactions;
  private final Tokens tokens;

  People(JdbcClient database, TransactionTemplate transactions, Tokens tokens) {
    this.database = database;
    this.transactions = transactions;
    this.tokens = tokens;
  }

  /** Returns a username as it is stored: phones like to start with a capital. */
  static String username(@Nullable String typed) {
    return Texts.name("username", typed).toLowerCase(Locale.ROOT);
  }

  public boolean hasAdmin(String home) {
    return of(home).stream().anyMatch(person -> person.role() == Role.ADMIN);
  }

  List<Person> of(String home) {
    return database
        .sql("select * from person where home = ? order by created_at")
        .param(home)
        .query(Rows.as(Person.class))
        .list();
  }

  List<Login> logins(String username) {
    return database
        .sql("select * from person where username = ? order by created_at")
        .param(username)
        .query(Rows.as(Login.class))
        .list();
  }

  Login login(UUID id) {
    return database
        .sql("select * from person where id = ?")
        .param(id)
        .query(Login.class)
        .optional()
        .orElseThrow(() -> Refusals.noSuch("person"));
  }

  UUID add(String home, Role role, String username, String name, String passwordHash) {
    UUID id = UUID.randomUUID();
    int added =
        database
            .sql(
                "insert into person (id, home, role, username, name, password_hash) values (?, ?, ?, ?, ?, ?) on conflict do nothing")
            .params(id, home, role.name(), username, name, passwordHash)
            .update();
    if (added == 0) {
      throw Refusals.conflict("That username is taken. Choose another.");
    }
    return id;
  }

  void setPassword(UUID id, String passwordHash) {
    database
        .sql("update person set password_hash = ? where id = ?")
        .params(passwordHash, id)
        .update();
  }

  /** Their open invitations lapse, or they could use one to get the old role back. */
  Person setRole(String home, UUID id, Role role) {
    return change(
        home,
        id,
        () -> {
          database.sql("delete from invitation where made_by = ?").param(id).update();
          return database
              .sql("update person set role = ? where id = ? returning *")
              .params(role.name(), id);
        });
  }

  /** Their sessions and open invitations go with them. */
  Person remove(String home, UUID id) {
    return change(
        home, id, () -> database.sql("delete from person where id = ? returning *").param(id));
  }

  private Person change(String home, UUID id, Supplier<JdbcClient.StatementSpec> change) {
    Person changed =
        transactions.execute(
            _ -> {
              // Locked, so that two admins cannot remove each other at once.
              if (!database
                  .sql("select id from person where home = ? order by id for update")
                  .param(home)
                  .query(UUID.class)
                  .list()
                  .contains(id)) {
                throw Refusals.noSuch("person");
              }
              Person person = change.get().query(Person.class).single();
              if (!hasAdmin(home)) {
                throw Refusals.conflict("A home needs an admin. Make someone else an admin first.");
              }
              return person;
            });
    tokens.reload();
    return changed;
  }
}
