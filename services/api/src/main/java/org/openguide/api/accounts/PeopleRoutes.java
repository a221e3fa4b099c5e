package org.openguide.api.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.access.Role;
import org.openguide.api.access.Secrets;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.lan.OwnAddress;
import org.openguide.api.protocol.Refusals;
import org.openguide.api.protocol.Texts;
import org.openguide.contracts.BadInputException;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/homes/{id}")
@Tag(name = "People and devices")
final class PeopleRoutes {
  record Household(List<People.Person> people, List<Invitations.Invitation> invitations) {}

  @Schema(requiredProperties = {"role"})
  record RoleChange(@Schema(example = "caregiver") @Nullable Role role) {}

  @Schema(requiredProperties = {"role"})
  record NewInvitation(
      @Schema(example = "caregiver") @Nullable Role role,
      @Schema(example = "Ann") @Nullable String name) {}

  record InvitationLink(
      UUID id, Role role, @Nullable String name, Instant expiresAt, String link) {}

  private final People people;
  private final Invitations invitations;
  private final OwnAddress address;
  private final Audit audit;

  PeopleRoutes(People people, Invitations invitations, OwnAddress address, Audit audit) {
    this.people = people;
    this.invitations = invitations;
    this.address = address;
    this.audit = audit;
  }

  @GetMapping("/people")
  @Needs(Permission.CARE)
  @Operation(summary = "List the people, and the invitations that are still open")
  Household listPeople(Caller caller) {
    return new Household(people.of(caller.home()), invitations.openLinks(caller.home()));
  }

  @PatchMapping("/people/{personId}")
  @Needs(Permission.ADMIN)
  @Operation(
      summary = "Give a person another role",
      description = "A home keeps at least one admin.")
  People.Person changeRole(
      Caller caller, @PathVariable UUID personId, @RequestBody RoleChange body) {
    People.Person person = people.setRole(caller.home(), personId, forPerson(body.role()));
    audit.record(
        caller,
        Action.CHANGED,
        "Gave " + person.name() + " the role of " + person.role().word() + ".");
    return person;
  }

  @DeleteMapping("/people/{personId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.ADMIN)
  @Operation(summary = "Remove a person, which signs them out everywhere")
  void removePerson(Caller caller, @PathVariable UUID personId) {
    audit.record(
        caller,
        Action.REVOKED,
        "The account of " + people.remove(caller.home(), personId).name() + ".");
  }

  @PostMapping("/invitations")
  @ResponseStatus(HttpStatus.CREATED)
  @Needs(Permission.ADMIN)
  @Operation(
      summary = "Make a link that invites one person",
      description = "It works once, within 7 days.")
  InvitationLink invite(Caller caller, @RequestBody NewInvitation body) {
    String secret = Secrets.text();
    Invitations.Invitation made =
        invitations.add(
            Invitations.Kind.PERSON,
            secret,
            caller.home(),
            forPerson(body.role()),
            Texts.optionalName("name", body.name()).orElse(null),
            caller.personId());
    audit.record(
        caller,
        Action.INVITED,
        Objects.requireNonNullElse(made.name(), "Someone") + ", as " + made.role().word() + ".");
    return new InvitationLink(
        made.id(),
        made.role(),
        made.name(),
        made.expiresAt(),
        Invitations.link(address.origin(), secret));
  }

  @DeleteMapping("/invitations/{invitationId}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Permission.ADMIN)
  @Operation(summary = "Withdraw an invitation")
  void withdrawInvitation(Caller caller, @PathVariable UUID invitationId) {
    if (!invitations.withdraw(caller.home(), invitationId)) {
      throw Refusals.noSuch("invitation");
    }
    audit.record(caller, Action.REVOKED, "An invitation.");
  }

  private static Role forPerson(@Nullable Role role) {
    if (role == null || role == Role.INTEGRATOR) {
      throw new BadInputException(
          "\"role\" must be user, caregiver or admin. An integrator gets a token.");
    }
    return role;
  }
}
