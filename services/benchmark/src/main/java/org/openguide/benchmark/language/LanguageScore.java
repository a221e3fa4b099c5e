package org.openguide.benchmark.language;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The figures for one file or folder. A rate is null where no row counts towards it.
 *
 * @param targetAccuracy over the rows that have targets
 * @param byIntent the share that is right of each gold intent, or of each word of the clips
 * @param falseStartRate the share of the {@code other} rows that would start a search or a walk
 * @param stopsTakenForYes for clips only
 */
public record LanguageScore(
    String file,
    int rows,
    double intentAccuracy,
    @Nullable Double targetAccuracy,
    Map<String, Double> byIntent,
    @Nullable Double falseStartRate,
    @Nullable Integer stopsTakenForYes) {}
