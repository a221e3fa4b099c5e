package org.openguide.api.accounts;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Role;
import org.openguide.api.access.Tokens;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.robots.Fleet;
import org.springframework.stereotype.Component;

/** Tells a caller who they are. */
@Component
final class Sessions {
  record Session(
      @Schema(example = "Ann") String name,
      Role role,
      @Schema(example = "family-house") String home,
      boolean simulated,
      @Nullable UUID personId,
      List<Permission> permissions) {}

  record SignedIn(
      @Schema(description = "The bearer token, which is not shown again") String token,
      Session session) {}

  private final Fleet fleet;
  private final Tokens tokens;
  private final Audit audit;

  Sessions(Fleet fleet, Tokens tokens, Audit audit) {
    this.fleet = fleet;
    this.tokens = tokens;
    this.audit = audit;
  }

  Session of(Caller caller) {
    return new Session(
        caller.name(),
        caller.role(),
        caller.home(),
        fleet.isSimulated(caller.home()),
        caller.personId(),
        caller.permissions());
  }

  SignedIn begin(Tokens.Issued issued, Action how) {
    Caller caller =
        tokens
            .authenticate(issued.token(), fleet.homes())
            .orElseThrow(() -> Refusals.noSuch("account"));
    audit.record(caller, how, null);
    return new SignedIn(issued.token(), of(caller));
  }
}
