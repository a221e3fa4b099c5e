/** The command line. */
@NullMarked
package org.openguide.launcher;

import org.jspecify.annotations.NullMarked;
