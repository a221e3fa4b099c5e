/**
 * The Android app. Only this package, {@code background}, {@code device} and {@code screens} know
 * Android.
 */
@NullMarked
package org.openguide.app;

import org.jspecify.annotations.NullMarked;
