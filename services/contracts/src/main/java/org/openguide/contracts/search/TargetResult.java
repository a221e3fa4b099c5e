package org.openguide.contracts.search;

import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Point3;

/**
 * The answer for one target.
 *
 * @param position the centre of the thing, where it was seen
 * @param description what the user hears about it
 */
public record TargetResult(
    String label, boolean found, @Nullable Point3 position, String description) {}
