/** The boundaries of services in other processes, and what each does in an outage. */
@NullMarked
package org.openguide.launcher.serve.remote;

import org.jspecify.annotations.NullMarked;
