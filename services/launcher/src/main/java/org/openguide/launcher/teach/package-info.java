/** The command that teaches OpenGuide a household's own things. */
@NullMarked
package org.openguide.launcher.teach;

import org.jspecify.annotations.NullMarked;
