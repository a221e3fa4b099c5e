/** What all routes share: the form of errors, and the OpenAPI document. */
@NullMarked
package org.openguide.api.protocol;

import org.jspecify.annotations.NullMarked;
