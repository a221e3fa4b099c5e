/** The command that shows how requests are understood. */
@NullMarked
package org.openguide.launcher.parse;

import org.jspecify.annotations.NullMarked;
