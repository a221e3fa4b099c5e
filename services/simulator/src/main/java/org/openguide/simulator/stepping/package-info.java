/** A robot that moves in whole steps, faster than real time. */
@NullMarked
package org.openguide.simulator.stepping;

import org.jspecify.annotations.NullMarked;
