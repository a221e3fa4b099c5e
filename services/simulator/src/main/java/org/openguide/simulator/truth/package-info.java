/** What really collides, can be reached and counts as found. No search may read it. */
@NullMarked
package org.openguide.simulator.truth;

import org.jspecify.annotations.NullMarked;
