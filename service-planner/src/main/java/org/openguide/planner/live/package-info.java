/** Runs searches in real time, against the live map and the gateway. */
@NullMarked
package org.openguide.planner.live;

import org.jspecify.annotations.NullMarked;
