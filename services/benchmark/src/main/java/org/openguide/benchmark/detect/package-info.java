/** Scores the detector, and teaching, on labelled photos. */
@NullMarked
package org.openguide.benchmark.detect;

import org.jspecify.annotations.NullMarked;
