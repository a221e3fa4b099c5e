/** What a depth camera delivers, and what a detector makes of it. */
@NullMarked
package org.openguide.contracts.camera;

import org.jspecify.annotations.NullMarked;
