/** Getting a token by a link or a code, as docs/accounts.md describes. */
@NullMarked
package org.openguide.app.pairing;

import org.jspecify.annotations.NullMarked;
