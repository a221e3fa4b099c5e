/** A household's own things, learnt from photos. */
@NullMarked
package org.openguide.contracts.teaching;

import org.jspecify.annotations.NullMarked;
