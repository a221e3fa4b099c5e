/** Draws a map for people to look at. */
@NullMarked
package org.openguide.mapping.picture;

import org.jspecify.annotations.NullMarked;
