/** What a running service tells its operator: metrics, and the course of each search. */
@NullMarked
package org.openguide.launcher.monitor;

import org.jspecify.annotations.NullMarked;
