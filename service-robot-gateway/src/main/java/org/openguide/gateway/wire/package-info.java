/** The rosbridge protocol: its socket, its encodings and the ROS messages that we read. */
@NullMarked
package org.openguide.gateway.wire;

import org.jspecify.annotations.NullMarked;
