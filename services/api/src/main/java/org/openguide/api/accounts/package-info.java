/** People, phones and programs: how each gets a token, and loses it. */
@NullMarked
package org.openguide.api.accounts;

import org.jspecify.annotations.NullMarked;
