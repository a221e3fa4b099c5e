/** The robots that this server drives, and what they have seen. */
@NullMarked
package org.openguide.api.robots;

import org.jspecify.annotations.NullMarked;
