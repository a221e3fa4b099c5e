/** The gateway as a service: one link for each robot, which joins its feed to its pilot. */
@NullMarked
package org.openguide.gateway.link;

import org.jspecify.annotations.NullMarked;
