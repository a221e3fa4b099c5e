/** Where the robot fits, what it costs to get there, and the way. */
@NullMarked
package org.openguide.planner.route;

import org.jspecify.annotations.NullMarked;
