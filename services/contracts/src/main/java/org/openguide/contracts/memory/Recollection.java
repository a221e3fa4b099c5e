package org.openguide.contracts.memory;

import org.jspecify.annotations.Nullable;

/**
 * One answer to a query.
 *
 * @param thing which may have gone since; those come last
 * @param match the chance that it is what was asked for. Below {@link #SURE}, say so with doubt
 */
public record Recollection(
    KnownThing thing, @Nullable KnownThing carrier, @Nullable KnownRoom room, double match) {
  public static final double SURE = 0.6;
}
