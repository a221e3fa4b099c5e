/** Renders depth, instance masks and colour, and models a detector on them. */
@NullMarked
package org.openguide.simulator.camera;

import org.jspecify.annotations.NullMarked;
