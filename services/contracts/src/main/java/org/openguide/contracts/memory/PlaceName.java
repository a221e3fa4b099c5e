package org.openguide.contracts.memory;

import org.openguide.contracts.geometry.Point2;

/**
 * A name that a person gave. It is tied to a point, and so outlasts any redrawing of the rooms.
 *
 * @param isRoom whether it names the whole room round the point
 */
public record PlaceName(String name, Point2 position, boolean isRoom) {}
