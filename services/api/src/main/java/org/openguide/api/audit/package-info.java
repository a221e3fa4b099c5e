/** Who moved, stopped or watched the robot, and who changed what. */
@NullMarked
package org.openguide.api.audit;

import org.jspecify.annotations.NullMarked;
