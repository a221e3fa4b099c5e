/** Splits the floor into rooms, and tells their types from what stands in them. */
@NullMarked
package org.openguide.mapping.rooms;

import org.jspecify.annotations.NullMarked;
