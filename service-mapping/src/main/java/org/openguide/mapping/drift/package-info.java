/** Corrects drifting odometry by matching depth against the walls seen before. */
@NullMarked
package org.openguide.mapping.drift;

import org.jspecify.annotations.NullMarked;
