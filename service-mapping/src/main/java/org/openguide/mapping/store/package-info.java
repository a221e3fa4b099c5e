/** A home's memory at rest: its file format, its table, and its map in ROS's format. */
@NullMarked
package org.openguide.mapping.store;

import org.jspecify.annotations.NullMarked;
