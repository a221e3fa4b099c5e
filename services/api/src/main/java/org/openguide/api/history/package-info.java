/** Past searches: the way each went, figures over weeks, and a table of them all. */
@NullMarked
package org.openguide.api.history;

import org.jspecify.annotations.NullMarked;
