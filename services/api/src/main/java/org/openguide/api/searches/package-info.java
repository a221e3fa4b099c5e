/** Starting, stopping and remembering searches. */
@NullMarked
package org.openguide.api.searches;

import org.jspecify.annotations.NullMarked;
