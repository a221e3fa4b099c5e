/** The command that runs the detector on photos. */
@NullMarked
package org.openguide.launcher.detect;

import org.jspecify.annotations.NullMarked;
