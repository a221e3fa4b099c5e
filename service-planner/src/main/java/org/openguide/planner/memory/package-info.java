/**
 * Searching a home that is remembered: the tour that learns it, OpenIN, LOSAE, and our own prior.
 */
@NullMarked
package org.openguide.planner.memory;

import org.jspecify.annotations.NullMarked;
