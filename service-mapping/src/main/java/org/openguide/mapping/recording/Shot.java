package org.openguide.mapping.recording;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.openguide.contracts.geometry.Transform3;

/**
 * One frame as its layout lists it, before any of its files is read.
 *
 * @param name what a warning calls it
 * @param pose gives camera-to-recording, or throws BadInputException to say why there is none
 */
record Shot(String name, long stampNanos, Path colour, Path depth, Supplier<Transform3> pose) {}
