/** Benchmarks of the whole server: many robots at once, and a large home with a long history. */
@NullMarked
package org.openguide.launcher.bench.load;

import org.jspecify.annotations.NullMarked;
