/** Trains the map's judge of small shapes, on simulated depth. */
@NullMarked
package org.openguide.training.shapes;

import org.jspecify.annotations.NullMarked;
