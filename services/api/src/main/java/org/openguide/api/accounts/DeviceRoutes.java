package org.openguide.api.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.lan.OwnAddress;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.BadInputException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Phones and programs, which have a token and no password. */
@RestController
@RequestMapping("/api/v1/homes/{id}")
@Tag(name = "People and devices")
final class DeviceRoutes {
  private static final int MOST_DAYS = 3650;

  record NewPairing(@Schema(example = "Dad's phone") @Nullable String name) {}

  record Pairing(
      @Schema(example = "12345 67890") String code,
      @Schema(description = "For a browser") String link,
      @Schema(description = "For the app") String appLink,
      @Schema(description = "The link as a QR code, in a data URI") String qr,
      @Schema(
              description =
                  "The SHA-256 of the server's public key, in Base64url. Absent without HTTPS")
          @Nullable String pin,
      Instant expiresAt) {}

  record Phones(List<Tokens.Credential> phones) {}

  record TokenList(List<Tokens.Credential> tokens) {}

  @Schema(requiredProperties = {"name", "scopes"})
  record NewToken(
      @Schema(example = "Home automation") @Nullable String name,
      @Schema(description = "Any of read, drive and edit", example = "[\"read\", \"drive\"]")
          @Nullable List<Permission> scopes,
      @Schema(description = "Until it lapses; by default it never does", example = "365")
          @Nullable Integer days) {}

  private final Fleet fleet;
  private final Tokens tokens;
  private final Invitations invitations;
  private final OwnAddress address;
  private final Audit audit;

  DeviceRoutes(
      Fleet fleet, Tokens tokens, Invitations invitations, OwnAddress address, Audit audit) {
    this.fleet = fleet;
    this.tokens = tokens;
    this.invitations = invitations;
    this.address = address;
    this.audit = audit;
  }

  @PostMapping("/pairings")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.CARE)
  @Operation(
      summary = "Make a code, a link and a QR code that pair one phone",
      description = "They work once, within 10 minutes.")
  Pairing offerPairing(Caller caller, @RequestBody(required = false) @Nullable NewPairing body) {
    String name = Texts.optionalName("name", body == null ? null : body.name()).orElse(null);
    String code = PairingCode.make(address.pin().orElse(""));
    Instant expiresAt =
        invitations
            .add(Invitations.Kind.PHONE, code, caller.home(), Role.USER, name, caller.personId())
            .expiresAt();
    audit.record(
        caller, Action.INVITED, Objects.requireNonNullElse(name, "A phone") + ", to pair.");
    String pinned = address.pin().map(pin -> "&pin=" + pin).orElse("");
    String link = address.origin() + "/#pair=" + code + pinned;
    String appLink =
        "openguide://pair?server="
            + URLEncoder.encode(address.origin(), StandardCharsets.UTF_8)
            + "&code="
            + code
            + pinned;
    return new Pairing(
        PairingCode.shown(code),
        link,
        appLink,
        QrCode.dataUri(link),
        address.pin().orElse(null),
        expiresAt);
  }

  @GetMapping("/phones")
  @Needs(Permission.CARE)
  @Operation(summary = "List the paired phones")
  Phones listPhones(Caller caller) {
    return new Phones(list(caller, Tokens.Purpose.PHONE));
  }

  @DeleteMapping("/phones/{phoneId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.CARE)
  @Operation(summary = "Revoke a phone")
  void revokePhone(Caller caller, @PathVariable UUID phoneId) {
    revoke(caller, Tokens.Purpose.PHONE, phoneId, "phone");
  }

  @GetMapping("/tokens")
  @Needs(Permission.ADMIN)
  @Operation(summary = "List the integrators' tokens")
  TokenList listTokens(Caller caller) {
    return new TokenList(list(caller, Tokens.Purpose.INTEGRATOR));
  }

  @PostMapping("/tokens")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.ADMIN)
  @Operation(
      summary = "Make a token for an integrator",
      description = "It is shown only this once.")
  Tokens.Issued makeToken(Caller caller, @RequestBody NewToken body) {
    Integer days = body.days();
    if (days != null && (days < 1 || days > MOST_DAYS)) {
      throw new BadInputException("\"days\" must be from 1 to " + MOST_DAYS + ".");
    }
    Tokens.Issued issued =
        tokens.forIntegrator(
            caller.home(),
            Texts.name("name", body.name()),
            Texts.required("scopes", body.scopes()),
            days == null ? null : Instant.now().plus(Duration.ofDays(days)));
    audit.record(caller, Action.CHANGED, "Made the token " + issued.credential().name() + ".");
    return issued;
  }

  @DeleteMapping("/tokens/{tokenId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.ADMIN)
  @Operation(summary = "Revoke an integrator's token")
  void revokeToken(Caller caller, @PathVariable UUID tokenId) {
    revoke(caller, Tokens.Purpose.INTEGRATOR, tokenId, "token");
  }

  private List<Tokens.Credential> list(Caller caller, Tokens.Purpose purpose) {
    return tokens.list(purpose, caller.home(), fleet.homes());
  }

  private void revoke(Caller caller, Tokens.Purpose purpose, UUID id, String what) {
    Tokens.Credential found =
        list(caller, purpose).stream()
            .filter(it -> it.id().equals(id))
            .findFirst()
            .orElseThrow(() -> Refusals.noSuch(what));
    tokens.revoke(id);
    audit.record(caller, Action.REVOKED, "The " + what + " " + found.name() + ".");
  }
}
