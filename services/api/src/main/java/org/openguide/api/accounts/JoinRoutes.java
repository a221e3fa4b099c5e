package org.openguide.api.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Attempts;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Tokens;
import org.openguide.api.audit.Action;
import org.openguide.api.protocol.Texts;
import org.openguide.api.robots.Fleet;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The ways in for someone who has been given a link or a code. */
@RestController
@RequestMapping("/api/v1")
@Tag(name = "Signing in")
final class JoinRoutes {
  private static final Duration WINDOW = Duration.ofMinutes(10);
  private static final String EVERYONE = "";

  @Schema(requiredProperties = {"secret"})
  record Secret(
      @Schema(description = "What follows #invite= in the link", example = "q0X…")
          @Nullable String secret) {}

  @Schema(requiredProperties = {"secret", "username", "password"})
  record Acceptance(
      @Schema(description = "What follows #invite= in the link", example = "q0X…")
          @Nullable String secret,
      @Schema(example = "ann") @Nullable String username,
      @Schema(
              example = "a few plain words",
              minLength = Passwords.SHORTEST,
              maxLength = Passwords.LONGEST)
          @Nullable String password,
      @Schema(description = "What others see and hear", example = "Ann") @Nullable String name) {}

  @Schema(requiredProperties = {"code"})
  record Claim(
      @Schema(example = "12345 67890") @Nullable String code,
      @Schema(example = "Dad's phone") @Nullable String name) {}

  private final Fleet fleet;
  private final Invitations invitations;
  private final People people;
  private final Passwords passwords;
  private final Tokens tokens;
  private final Sessions sessions;
  private final TransactionTemplate transactions;
  private final Attempts linksByMachine = new Attempts("wrong links", 20, WINDOW, System::nanoTime);
  private final Attempts codesByMachine = new Attempts("wrong codes", 5, WINDOW, System::nanoTime);

  /** A code is short, and one machine can have many addresses. */
  private final Attempts codes = new Attempts("wrong codes", 20, WINDOW, System::nanoTime);

  JoinRoutes(
      Fleet fleet,
      Invitations invitations,
      People people,
      Passwords passwords,
      Tokens tokens,
      Sessions sessions,
      TransactionTemplate transactions) {
    this.fleet = fleet;
    this.invitations = invitations;
    this.people = people;
    this.passwords = passwords;
    this.tokens = tokens;
    this.sessions = sessions;
    this.transactions = transactions;
  }

  @PostMapping("/invitations/preview")
  @Needs(Permission.NONE)
  @Operation(summary = "See what a link invites to, without using it up")
  Invitations.Invitation previewInvitation(@RequestBody Secret body, HttpServletRequest request) {
    return open(Texts.required("secret", body.secret()), request);
  }

  @PostMapping("/invitations/accept")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.NONE)
  @Operation(
      summary = "Make an account from a link, and sign in",
      description = "A refusal leaves the link usable.")
  Sessions.SignedIn acceptInvitation(@RequestBody Acceptance body, HttpServletRequest request) {
    String secret = Texts.required("secret", body.secret());
    String username = People.username(body.username());
    Invitations.Invitation invitation = open(secret, request);
    String name =
        Texts.optionalName("name", body.name())
            .orElse(
                Objects.requireNonNullElse(
                    invitation.name(), Texts.name("username", body.username())));
    String hash = passwords.hash(Texts.required("password", body.password()));
    UUID id =
        transactions.execute(
            _ -> {
              Invitations.Invitation taken =
                  invitations.takeLink(secret).orElseThrow(JoinRoutes::lapsedLink);
              return people.add(taken.home(), taken.role(), username, name, hash);
            });
    return sessions.begin(tokens.forPerson(invitation.home(), id), Action.JOINED);
  }

  @PostMapping("/pairings/claim")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.NONE)
  @Operation(
      summary = "Pair a phone or a browser by its code",
      description = "It gets the user's role, until it is revoked.")
  Sessions.SignedIn claimPairing(@RequestBody Claim body, HttpServletRequest request) {
    String code = PairingCode.read(Texts.required("code", body.code()));
    Optional<String> ownName = Texts.optionalName("name", body.name());
    codesByMachine.take(request.getRemoteAddr());
    codes.take(EVERYONE);
    Invitations.Invitation pairing =
        invitations
            .takeCode(code)
            .filter(this::isForThisServer)
            .orElseThrow(
                () ->
                    new ResponseStatusException(
                        HttpStatus.NOT_FOUND,
                        "That code is wrong, used or too old. Ask for a new one."));
    codesByMachine.giveBack(request.getRemoteAddr());
    codes.giveBack(EVERYONE);
    String name = Objects.requireNonNullElse(pairing.name(), ownName.orElse("Phone"));
    return sessions.begin(tokens.forPhone(pairing.home(), name), Action.PAIRED);
  }

  private Invitations.Invitation open(String secret, HttpServletRequest request) {
    linksByMachine.take(request.getRemoteAddr());
    Invitations.Invitation invitation =
        invitations
            .peekLink(secret)
            .filter(this::isForThisServer)
            .orElseThrow(JoinRoutes::lapsedLink);
    linksByMachine.giveBack(request.getRemoteAddr());
    return invitation;
  }

  private boolean isForThisServer(Invitations.Invitation invitation) {
    return fleet.homes().contains(invitation.home());
  }

  private static ResponseStatusException lapsedLink() {
    return new ResponseStatusException(
        HttpStatus.NOT_FOUND, "That link is wrong, used or too old. Ask for a new one.");
  }
}
