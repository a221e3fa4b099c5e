package org.openguide.contracts.map;

import org.openguide.contracts.geometry.Point2;

/**
 * Something that the detector named beyond the depth camera's range. Its direction is measured, and
 * its distance is guessed from the usual size of its kind.
 */
public record Glimpse(String label, Point2 seenFrom, Point2 position) {}
