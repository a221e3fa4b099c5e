/** Finds things in pictures with neural networks. */
@NullMarked
package org.openguide.inference.detection;

import org.jspecify.annotations.NullMarked;
