/** Learns a household's own things from photos, keeps them, and finds them in pictures. */
@NullMarked
package org.openguide.inference.teaching;

import org.jspecify.annotations.NullMarked;
