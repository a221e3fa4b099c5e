/** The boundary of the planner: searches, and what happens in them. */
@NullMarked
package org.openguide.contracts.search;

import org.jspecify.annotations.NullMarked;
