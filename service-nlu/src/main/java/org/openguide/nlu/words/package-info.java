/** Words, names and readings: what the rules and the learned models share. */
@NullMarked
package org.openguide.nlu.words;

import org.jspecify.annotations.NullMarked;
