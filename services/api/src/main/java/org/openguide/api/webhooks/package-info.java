/** Signed calls to an integrator's server, tried again until they are taken. */
@NullMarked
package org.openguide.api.webhooks;

import org.jspecify.annotations.NullMarked;
