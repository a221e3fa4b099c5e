/** Where things could lie, and how well each such place has been looked at. */
@NullMarked
package org.openguide.mapping.places;

import org.jspecify.annotations.NullMarked;
