/** Everything that the user hears, in order: kept, stored and streamed. */
@NullMarked
package org.openguide.api.events;

import org.jspecify.annotations.NullMarked;
