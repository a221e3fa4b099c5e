/** How a home looks: meshes, textures and lights for the colour camera. */
@NullMarked
package org.openguide.simulator.scene;

import org.jspecify.annotations.NullMarked;
