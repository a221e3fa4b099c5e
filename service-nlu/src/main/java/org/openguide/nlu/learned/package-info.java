/** The learned models at run time. The training module makes their weights with Deeplearning4j. */
@NullMarked
package org.openguide.nlu.learned;

import org.jspecify.annotations.NullMarked;
