/** Time, and the one thread on which all of the app's logic runs. */
@NullMarked
package org.openguide.app.time;

import org.jspecify.annotations.NullMarked;
