/** The live picture: shown only while the user allows it, and never without their being told. */
@NullMarked
package org.openguide.api.camera;

import org.jspecify.annotations.NullMarked;
