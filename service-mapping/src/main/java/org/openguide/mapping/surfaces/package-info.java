/** Where things begin, to a centimetre, for leading a person through gaps. */
@NullMarked
package org.openguide.mapping.surfaces;

import org.jspecify.annotations.NullMarked;
