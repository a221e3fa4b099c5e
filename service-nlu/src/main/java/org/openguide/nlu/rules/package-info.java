/** Understanding by rules: stop words, requests for things, and the other commands. */
@NullMarked
package org.openguide.nlu.rules;

import org.jspecify.annotations.NullMarked;
