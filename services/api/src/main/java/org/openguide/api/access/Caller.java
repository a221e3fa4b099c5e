package org.openguide.api.access;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Who sent a request. A route gets it as an argument, and reads and commands only its home.
 *
 * @param personId absent for a phone or a program
 */
public record Caller(
    UUID tokenId,
    String home,
    String name,
    Role role,
    List<Permission> permissions,
    @Nullable UUID personId) {

  /** Returns the sender of the request that this thread serves. */
  public static Optional<Caller> current() {
    Authentication known = SecurityContextHolder.getContext().getAuthentication();
    return known != null && known.getPrincipal() instanceof Caller caller
        ? Optional.of(caller)
        : Optional.empty();
  }

  public boolean may(Permission permission) {
    return permissions.contains(permission);
  }
}
