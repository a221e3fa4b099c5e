/** Builds and runs ONNX networks through DJL. */
@NullMarked
package org.openguide.inference.network;

import org.jspecify.annotations.NullMarked;
