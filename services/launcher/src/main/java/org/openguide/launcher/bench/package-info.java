/** The benchmarks' commands. */
@NullMarked
package org.openguide.launcher.bench;

import org.jspecify.annotations.NullMarked;
