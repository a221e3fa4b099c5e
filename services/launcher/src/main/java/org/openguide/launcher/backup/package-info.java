/** Saves everything stored to one file, and puts it back. */
@NullMarked
package org.openguide.launcher.backup;

import org.jspecify.annotations.NullMarked;
