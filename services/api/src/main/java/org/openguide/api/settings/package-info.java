/** How the user likes to be guided and spoken to. */
@NullMarked
package org.openguide.api.settings;

import org.jspecify.annotations.NullMarked;
