/** The live map, as data and as a picture. */
@NullMarked
package org.openguide.api.maps;

import org.jspecify.annotations.NullMarked;
