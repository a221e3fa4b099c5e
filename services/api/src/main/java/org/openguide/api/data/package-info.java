/** All that is stored about a home: taking it away, and erasing it. */
@NullMarked
package org.openguide.api.data;

import org.jspecify.annotations.NullMarked;
