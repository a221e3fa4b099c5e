/** The boundary of the robot gateway. */
@NullMarked
package org.openguide.contracts.robot;

import org.jspecify.annotations.NullMarked;
