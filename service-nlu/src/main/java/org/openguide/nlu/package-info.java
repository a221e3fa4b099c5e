/** Words to a request, with the commonsense about each thing. */
@NullMarked
package org.openguide.nlu;

import org.jspecify.annotations.NullMarked;
