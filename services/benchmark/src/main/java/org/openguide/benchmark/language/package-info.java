/** Scores the understanding of text and speech on rows that were kept out of training. */
@NullMarked
package org.openguide.benchmark.language;

import org.jspecify.annotations.NullMarked;
