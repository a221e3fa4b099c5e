/** The benchmark of searching a home that the robot has mapped before. */
@NullMarked
package org.openguide.benchmark.memory;

import org.jspecify.annotations.NullMarked;
