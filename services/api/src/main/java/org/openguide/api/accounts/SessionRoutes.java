package org.openguide.api.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Attempts;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Tokens;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.protocol.Texts;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.BadInputException;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Signing in")
final class SessionRoutes {
  private static final Duration WINDOW = Duration.ofMinutes(5);
  private static final String WRONG = "wrong passwords";

  record ServerInfo(
      String name,
      int version,
      boolean simulated,
      @Schema(description = "Whether a home has no admin yet") boolean needsSetup,
      @Schema(description = "Whether the Android app can be had at /openguide.apk")
          boolean offersApp,
      Instant now) {}

  @Schema(requiredProperties = {"username", "password"})
  record SignIn(
      @Schema(example = "ann") @Nullable String username,
      @Schema(example = "a few plain words") @Nullable String password,
      @Schema(description = "Needed only by someone with the same account in several homes")
          @Nullable String home) {}

  @Schema(requiredProperties = {"current", "password"})
  record PasswordChange(
      @Schema(example = "a few plain words") @Nullable String current,
      @Schema(
              example = "some other plain words",
              minLength = Passwords.SHORTEST,
              maxLength = Passwords.LONGEST)
          @Nullable String password) {}

  private final Fleet fleet;
  private final People people;
  private final Passwords passwords;
  private final Tokens tokens;
  private final Sessions sessions;
  private final Audit audit;
  private final AppDownload app;
  private volatile boolean isSetUp;

  // One machine's guesses lock a person out from that machine long before they do so everywhere.
  private final Attempts byMachineAndName = new Attempts(WRONG, 5, WINDOW, System::nanoTime);
  private final Attempts byMachine = new Attempts(WRONG, 20, WINDOW, System::nanoTime);
  private final Attempts byName = new Attempts(WRONG, 20, WINDOW, System::nanoTime);

  SessionRoutes(
      Fleet fleet,
      People people,
      Passwords passwords,
      Tokens tokens,
      Sessions sessions,
      Audit audit,
      AppDownload app) {
    this.fleet = fleet;
    this.people = people;
    this.passwords = passwords;
    this.tokens = tokens;
    this.sessions = sessions;
    this.audit = audit;
    this.app = app;
    isSetUp = fleet.homes().stream().allMatch(people::hasAdmin);
  }

  @GetMapping("/server")
  @Needs(Permission.NONE)
  @Operation(summary = "Learn what server this is, before signing in")
  ServerInfo getServer() {
    return new ServerInfo(
        "OpenGuide",
        1,
        fleet.homes().stream().allMatch(fleet::isSimulated),
        needsSetup(),
        app.isOffered(),
        Instant.now());
  }

  @PostMapping("/sessions")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.NONE)
  @Operation(summary = "Sign in", description = "The token lapses 30 days after its last use.")
  Sessions.SignedIn signIn(@RequestBody SignIn body, HttpServletRequest request) {
    String username = People.username(body.username());
    String password = Texts.required("password", body.password());
    List<People.Login> logins =
        people.logins(username).stream()
            .filter(
                login ->
                    fleet.homes().contains(login.home())
                        && (body.home() == null || body.home().equals(login.home())))
            .toList();
    People.Login login =
        attempt(request, username, logins, password)
            .orElseThrow(
                () ->
                    new ResponseStatusException(
                        HttpStatus.UNAUTHORIZED, "The username or the password is wrong."));
    return sessions.begin(tokens.forPerson(login.home(), login.id()), Action.SIGNED_IN);
  }

  @GetMapping("/session")
  @Needs(Permission.STOP)
  @Operation(summary = "Learn whose token this is, its home, and what it may do")
  Sessions.Session getSession(Caller caller) {
    return sessions.of(caller);
  }

  @DeleteMapping("/session")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.STOP)
  @Operation(summary = "Sign out, which revokes this token")
  void signOut(Caller caller) {
    tokens.revoke(caller.tokenId());
  }

  @PutMapping("/session/password")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.STOP)
  @Operation(
      summary = "Change one's own password",
      description = "The person's other sessions end.")
  void changePassword(Caller caller, @RequestBody PasswordChange body, HttpServletRequest request) {
    String password = Texts.required("password", body.password());
    UUID id = caller.personId();
    if (id == null) {
      throw new BadInputException("Phones and programs have no password.");
    }
    if (attempt(
            request,
            id.toString(),
            List.of(people.login(id)),
            Texts.required("current", body.current()))
        .isEmpty()) {
      throw new ResponseStatusException(HttpStatus.FORBIDDEN, "The current password is wrong.");
    }
    people.setPassword(id, passwords.hash(password));
    tokens.endOtherSessions(caller);
    audit.record(caller, Action.CHANGED, "Changed their password.");
  }

  private Optional<People.Login> attempt(
      HttpServletRequest request, String name, List<People.Login> logins, String password) {
    String machine = request.getRemoteAddr();
    byMachineAndName.take(machine + " " + name);
    byMachine.take(machine);
    byName.take(name);
    if (logins.isEmpty()) {
      passwords.pretendToMatch();
    }
    Optional<People.Login> right =
        logins.stream()
            .filter(login -> passwords.matches(password, login.passwordHash()))
            .findFirst();
    if (right.isPresent()) {
      byMachineAndName.giveBack(machine + " " + name);
      byMachine.giveBack(machine);
      byName.giveBack(name);
    }
    return right;
  }

  /** A home never loses its last admin, so once it has one the database is not asked again. */
  private boolean needsSetup() {
    try {
      if (!isSetUp) {
        isSetUp = fleet.homes().stream().allMatch(people::hasAdmin);
      }
      return !isSetUp;
    } catch (DataAccessException down) {
      // The page must still open, for its Stop button.
      return false;
    }
  }
}
