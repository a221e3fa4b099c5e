/** The papers' methods, and two that use no semantics. */
@NullMarked
package org.openguide.planner.baseline;

import org.jspecify.annotations.NullMarked;
