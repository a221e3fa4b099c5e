package org.openguide.contracts.camera;

import org.jspecify.annotations.Nullable;

/**
 * What a closer look makes of one detection.
 *
 * @param logOdds that its label is right
 * @param rival the look-alike that it is likeliest to be otherwise, if the models can tell
 */
public record Opinion(double logOdds, @Nullable String rival) {}
