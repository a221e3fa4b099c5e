/** The connection to the home's server. */
@NullMarked
package org.openguide.app.link;

import org.jspecify.annotations.NullMarked;
