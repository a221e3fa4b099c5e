/** Leads a person: routes with room for two, and the words that go with them. */
@NullMarked
package org.openguide.planner.guiding;

import org.jspecify.annotations.NullMarked;
