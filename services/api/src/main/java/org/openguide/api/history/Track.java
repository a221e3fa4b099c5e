package org.openguide.api.history;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.api.maps.Floor;

/** The way that a robot went in one search. */
record Track(
    List<TrackPoint> points,
    @Schema(description = "As it was when the search ended, or as it is now") @Nullable Floor floor,
    long durationMillis) {

  record TrackPoint(
      @Schema(description = "Since the search started") long millis,
      double x,
      double y,
      double yawRadians,
      boolean leading) {
    TrackPoint at(long otherMillis) {
      return new TrackPoint(otherMillis, x, y, yawRadians, leading);
    }
  }
}
