/** What goes on with the screen off, or another app in front. */
@NullMarked
package org.openguide.app.background;

import org.jspecify.annotations.NullMarked;
