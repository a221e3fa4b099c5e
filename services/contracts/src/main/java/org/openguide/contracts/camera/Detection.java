package org.openguide.contracts.camera;

import org.jspecify.annotations.Nullable;

/** A detector's claim about a part of an image, with a score from 0 to 1. */
public record Detection(String label, double score, PixelBox box, @Nullable String colour) {}
