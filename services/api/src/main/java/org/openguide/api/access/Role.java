package org.openguide.api.access;

import java.util.List;
import org.openguide.api.protocol.Word;

/** What someone is to a home. */
public enum Role implements Word {
  /** The person whom the robot guides, and their phones. */
  USER(Permission.READ, Permission.DRIVE, Permission.EDIT, Permission.CONSENT),
  CAREGIVER(Permission.READ, Permission.DRIVE, Permission.EDIT, Permission.CARE),
  /** A program. Its token's scopes may narrow these. */
  INTEGRATOR(Permission.READ, Permission.DRIVE, Permission.EDIT),
  ADMIN(Permission.READ, Permission.DRIVE, Permission.EDIT, Permission.CARE, Permission.ADMIN);

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
  private final List<Permission> permissions;

  Role(Permission... permissions) {
    this.permissions = List.of(permissions);
  }

  /** Returns what it may do besides stopping, which everyone may. */
  public List<Permission> permissions() {
    return permissions;
  }
}
