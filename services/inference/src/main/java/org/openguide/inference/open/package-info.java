/** The open-vocabulary models: OWL-ViT, which finds any thing by name, and CLIP. */
@NullMarked
package org.openguide.inference.open;

import org.jspecify.annotations.NullMarked;
