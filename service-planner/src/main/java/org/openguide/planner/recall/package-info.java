/** Answers from the memory of the home, and takes what people tell it. */
@NullMarked
package org.openguide.planner.recall;

import org.jspecify.annotations.NullMarked;
