/** What every service shares: values and interfaces, in metres, radians and REP 103 axes. */
@NullMarked
package org.openguide.contracts;

import org.jspecify.annotations.NullMarked;
