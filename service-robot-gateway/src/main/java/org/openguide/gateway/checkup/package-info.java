/** Checks a robot's topics and camera without moving it. */
@NullMarked
package org.openguide.gateway.checkup;

import org.jspecify.annotations.NullMarked;
