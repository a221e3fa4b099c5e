/** Calls between processes, as binary WebSocket messages with time limits. */
@NullMarked
package org.openguide.launcher.link;

import org.jspecify.annotations.NullMarked;
