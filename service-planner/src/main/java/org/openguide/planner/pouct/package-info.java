/** Monte Carlo tree search for partially observable problems (Silver and Veness, 2010). */
@NullMarked
package org.openguide.planner.pouct;

import org.jspecify.annotations.NullMarked;
