/** Turns RGB-D frames into the maps of a home. */
@NullMarked
package org.openguide.mapping;

import org.jspecify.annotations.NullMarked;
