/** The whole system in one process, and tokens for it. */
@NullMarked
package org.openguide.launcher.up;

import org.jspecify.annotations.NullMarked;
