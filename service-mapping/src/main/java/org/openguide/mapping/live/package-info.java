/** Mapping as a service that takes frames from robots as they drive. */
@NullMarked
package org.openguide.mapping.live;

import org.jspecify.annotations.NullMarked;
