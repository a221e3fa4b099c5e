package org.openguide.gateway.wire;

import tools.jackson.databind.JsonNode;

/** One message on one topic, as a tree that looks the same whatever encoding carried it. */
public record Publication(String topic, JsonNode message) {}
