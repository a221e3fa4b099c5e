/** What a person asked for, and what is commonly known about each thing. */
@NullMarked
package org.openguide.contracts.language;

import org.jspecify.annotations.NullMarked;
