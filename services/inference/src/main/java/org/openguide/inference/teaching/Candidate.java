package org.openguide.inference.teaching;

import java.util.List;
import org.openguide.contracts.camera.PixelBox;

/**
 * A part of a frame that may be a taught thing.
 *
 * @param framePatches its features as the whole frame gave them
 * @param closePatches its features as a closer look gave them
 * @param crop it cut out, as the closer look placed it
 */
record Candidate(PixelBox box, List<float[]> framePatches, List<float[]> closePatches, Crop crop) {}
