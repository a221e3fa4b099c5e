/** The user's own language model, behind an OpenAI-compatible endpoint. */
@NullMarked
package org.openguide.nlu.remote;

import org.jspecify.annotations.NullMarked;
