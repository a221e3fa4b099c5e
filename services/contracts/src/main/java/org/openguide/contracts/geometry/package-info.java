/** Immutable points, poses and rigid transforms. */
@NullMarked
package org.openguide.contracts.geometry;

import org.jspecify.annotations.NullMarked;
