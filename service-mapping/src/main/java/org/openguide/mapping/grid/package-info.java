/** The layers on the floor grid: obstacles, frontiers and values. */
@NullMarked
package org.openguide.mapping.grid;

import org.jspecify.annotations.NullMarked;
