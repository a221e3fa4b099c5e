/** Builds on a saved home, once the robot or a recording has been found in it. */
@NullMarked
package org.openguide.mapping.survey;

import org.jspecify.annotations.NullMarked;
