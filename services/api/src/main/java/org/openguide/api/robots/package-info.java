/** The robots that this server drives, and how each is doing. */
@NullMarked
package org.openguide.api.robots;

import org.jspecify.annotations.NullMarked;
