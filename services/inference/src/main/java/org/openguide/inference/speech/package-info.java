/** Recorded speech to text, with Whisper. */
@NullMarked
package org.openguide.inference.speech;

import org.jspecify.annotations.NullMarked;
