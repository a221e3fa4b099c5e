/** The embedded PostgreSQL server in the data folder. */
@NullMarked
package org.openguide.api.storage;

import org.jspecify.annotations.NullMarked;
