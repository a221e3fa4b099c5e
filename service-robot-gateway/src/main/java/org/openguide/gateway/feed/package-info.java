/** Listens to a robot: keeps the connections up, and turns its topics into posed frames. */
@NullMarked
package org.openguide.gateway.feed;

import org.jspecify.annotations.NullMarked;
