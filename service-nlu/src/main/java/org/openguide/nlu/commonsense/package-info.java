/** What is known of each kind of thing, and estimates for the kinds that are not. */
@NullMarked
package org.openguide.nlu.commonsense;

import org.jspecify.annotations.NullMarked;
