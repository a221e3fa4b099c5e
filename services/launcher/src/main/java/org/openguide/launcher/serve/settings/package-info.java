/** The settings of {@code openguide serve}, which {@code OPENGUIDE_*} variables give. */
@NullMarked
package org.openguide.launcher.serve.settings;

import org.jspecify.annotations.NullMarked;
