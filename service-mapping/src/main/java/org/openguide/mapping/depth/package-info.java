/** One depth frame, denoised and placed in the world. */
@NullMarked
package org.openguide.mapping.depth;

import org.jspecify.annotations.NullMarked;
