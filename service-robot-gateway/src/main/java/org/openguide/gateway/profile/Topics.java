package org.openguide.gateway.profile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Transform3;

/**
 * A profile's settings for one dialect. Of several topics, the first that speaks is used.
 *
 * @param kobuki the prefix of Kobuki's sensor topics, ending in a slash; null for another base
 * @param compression of the image topics; null leaves the choice to the gateway
 * @param mount optical-to-base, where the profile overrides TF
 */
public record Topics(
    List<String> depth,
    List<String> cameraInfo,
    List<String> colour,
    String odometry,
    String velocity,
    @Nullable String kobuki,
    @Nullable String hold,
    String mapFrame,
    @Nullable String compression,
    @Nullable Transform3 mount) {}
