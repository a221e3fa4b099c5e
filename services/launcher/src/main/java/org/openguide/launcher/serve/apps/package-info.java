/** What each service offers to the others, and what it takes from them. */
@NullMarked
package org.openguide.launcher.serve.apps;

import org.jspecify.annotations.NullMarked;
