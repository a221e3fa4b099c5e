/** Gives each robot to one gateway at a time, through PostgreSQL. */
@NullMarked
package org.openguide.launcher.serve.lease;

import org.jspecify.annotations.NullMarked;
