/** One search, from its first look to its last word, with no clock and no robot of its own. */
@NullMarked
package org.openguide.planner.search;

import org.jspecify.annotations.NullMarked;
