/** Serving the home's network: the address, the certificate that phones pin, and being found. */
@NullMarked
package org.openguide.api.lan;

import org.jspecify.annotations.NullMarked;
