/** How fast the solver, the map and a decision are. */
@NullMarked
package org.openguide.benchmark.speed;

import org.jspecify.annotations.NullMarked;
