/** The conversation with the robot, and all that keeps a walk safe. */
@NullMarked
package org.openguide.app.guiding;

import org.jspecify.annotations.NullMarked;
