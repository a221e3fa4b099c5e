/** Mapping and planning, driven step by step with no socket and no clock. */
@NullMarked
package org.openguide.benchmark.agent;

import org.jspecify.annotations.NullMarked;
