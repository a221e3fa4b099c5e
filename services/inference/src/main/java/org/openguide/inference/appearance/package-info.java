/** Describes how things look, with DINOv2. */
@NullMarked
package org.openguide.inference.appearance;

import org.jspecify.annotations.NullMarked;
