/** Homes made of upright boxes: rooms, walls and things. */
@NullMarked
package org.openguide.simulator.home;

import org.jspecify.annotations.NullMarked;
