/** Checks that the deployment's files and the table of settings agree with the code. */
@NullMarked
package org.openguide.launcher.deployment;

import org.jspecify.annotations.NullMarked;
