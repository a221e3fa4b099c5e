/** What the user hears and feels, and in what order. */
@NullMarked
package org.openguide.app.speech;

import org.jspecify.annotations.NullMarked;
