/** The scene graph: keeping it true as the home changes, and answering from it. */
@NullMarked
package org.openguide.mapping.memory;

import org.jspecify.annotations.NullMarked;
