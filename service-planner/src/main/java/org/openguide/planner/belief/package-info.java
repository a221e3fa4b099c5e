/**
 * The {@code openguide} strategy: a belief over places for each target, and viewpoints that test
 * it.
 */
@NullMarked
package org.openguide.planner.belief;

import org.jspecify.annotations.NullMarked;
