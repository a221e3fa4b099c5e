/** Trains the language models with Deeplearning4j, and writes the weights that service-nlu runs. */
@NullMarked
package org.openguide.training.language;

import org.jspecify.annotations.NullMarked;
