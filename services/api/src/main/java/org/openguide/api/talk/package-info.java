/** The conversation: whatever the user says gets an answer. */
@NullMarked
package org.openguide.api.talk;

import org.jspecify.annotations.NullMarked;
