/** Reads image files, and prepares their pixels for networks. */
@NullMarked
package org.openguide.inference.image;

import org.jspecify.annotations.NullMarked;
