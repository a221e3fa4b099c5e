package org.openguide.api.storage;

/** A home's rows are gone. Whoever keeps a part of them in memory listens for this. */
public record HomeErased(String home) {}
