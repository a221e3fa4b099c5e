/** The commands that search a simulated home or a recording. */
@NullMarked
package org.openguide.launcher.find;

import org.jspecify.annotations.NullMarked;
