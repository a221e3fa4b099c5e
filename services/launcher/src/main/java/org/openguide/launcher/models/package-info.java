/** The command that lists and downloads the neural models. */
@NullMarked
package org.openguide.launcher.models;

import org.jspecify.annotations.NullMarked;
