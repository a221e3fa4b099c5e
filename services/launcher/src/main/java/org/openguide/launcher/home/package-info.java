/** The commands that move a home's memory in and out of the data folder. */
@NullMarked
package org.openguide.launcher.home;

import org.jspecify.annotations.NullMarked;
