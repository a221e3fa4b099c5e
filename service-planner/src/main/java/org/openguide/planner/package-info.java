/** Decides where to look next, and how to get there. */
@NullMarked
package org.openguide.planner;

import org.jspecify.annotations.NullMarked;
