/** What a caregiver must notice and acknowledge. */
@NullMarked
package org.openguide.api.alerts;

import org.jspecify.annotations.NullMarked;
