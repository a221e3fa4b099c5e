/** What the robot remembers of a home, and the ways to ask and correct it. */
@NullMarked
package org.openguide.contracts.memory;

import org.jspecify.annotations.NullMarked;
