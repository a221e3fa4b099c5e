/** Teaching a thing from photos, by ear. */
@NullMarked
package org.openguide.app.teaching;

import org.jspecify.annotations.NullMarked;
