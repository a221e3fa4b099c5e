/** The search benchmark: episodes, their scores and the report. */
@NullMarked
package org.openguide.benchmark.search;

import org.jspecify.annotations.NullMarked;
