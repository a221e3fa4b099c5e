/** Reads recorded RGB-D walks as frames in a level world. */
@NullMarked
package org.openguide.mapping.recording;

import org.jspecify.annotations.NullMarked;
