package org.openguide.contracts.teaching;

/**
 * A picture file as it was saved. Nobody writes to the array.
 *
 * @param name what to call it in advice and errors
 */
@SuppressWarnings("ArrayRecordComponent") // Megabytes that are read once.
public record Photo(String name, byte[] bytes) {}
