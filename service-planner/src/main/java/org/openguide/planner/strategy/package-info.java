/** The seam between a search and the ways of choosing where to look. */
@NullMarked
package org.openguide.planner.strategy;

import org.jspecify.annotations.NullMarked;
