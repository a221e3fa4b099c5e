/** The words for someone who cannot see: short, the point first, and honest about doubt. */
@NullMarked
package org.openguide.planner.speech;

import org.jspecify.annotations.NullMarked;
