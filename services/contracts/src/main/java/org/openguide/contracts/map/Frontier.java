package org.openguide.contracts.map;

import org.openguide.contracts.geometry.Point2;

/**
 * A stretch of the border between open floor and unseen space.
 *
 * @param middle a point on it
 * @param outwardRadians the direction of the unseen side
 * @param isPocket whether the unseen side is closed in and smaller than 1.5 m²
 */
public record Frontier(
    Point2 middle, double outwardRadians, double lengthMetres, boolean isPocket) {}
