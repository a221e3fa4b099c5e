/** Who may come in: tokens, and the checks that every request passes. */
@NullMarked
package org.openguide.api.access;

import org.jspecify.annotations.NullMarked;
