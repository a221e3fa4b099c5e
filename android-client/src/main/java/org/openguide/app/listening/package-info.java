/** Hearing the user, and nobody else. */
@NullMarked
package org.openguide.app.listening;

import org.jspecify.annotations.NullMarked;
