/** A virtual TurtleBot 2 with a ZED camera, behind a real rosbridge socket. */
@NullMarked
package org.openguide.simulator.robot;

import org.jspecify.annotations.NullMarked;
