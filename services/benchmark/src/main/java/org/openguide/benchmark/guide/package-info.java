/** Measures how the robot leads a person, copes with drift, and stops. */
@NullMarked
package org.openguide.benchmark.guide;

import org.jspecify.annotations.NullMarked;
