/** Each service as an application of its own. */
@NullMarked
package org.openguide.launcher.serve;

import org.jspecify.annotations.NullMarked;
