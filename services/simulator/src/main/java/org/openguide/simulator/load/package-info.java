/** Reads built-in homes, home files and ProcTHOR houses. */
@NullMarked
package org.openguide.simulator.load;

import org.jspecify.annotations.NullMarked;
