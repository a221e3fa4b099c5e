package org.openguide.inference.teaching;

import java.util.List;
import org.openguide.contracts.camera.PixelBox;

/**
 * A part of a frame that may be a taught thing.
 *
 * @param framePatches its features as the whole frame gave them
 * @param surface their mean as a closer look gave them
 * @param crops it cut out, as each look placed it
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody writes to it.
record Candidate(PixelBox box, List<float[]> framePatches, float[] surface, List<Crop> crops) {}
