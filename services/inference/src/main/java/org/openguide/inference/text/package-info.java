/** Turns text into vectors of meaning. */
@NullMarked
package org.openguide.inference.text;

import org.jspecify.annotations.NullMarked;
