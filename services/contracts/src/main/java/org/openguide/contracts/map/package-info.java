/** The boundary of the mapping service, and the views of the map that it hands out. */
@NullMarked
package org.openguide.contracts.map;

import org.jspecify.annotations.NullMarked;
