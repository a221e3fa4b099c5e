/** The commands that listen to a robot without moving it. */
@NullMarked
package org.openguide.launcher.robot;

import org.jspecify.annotations.NullMarked;
