/** What a home holds: its things and rooms, the things that were taught, and keep-out zones. */
@NullMarked
package org.openguide.api.home;

import org.jspecify.annotations.NullMarked;
