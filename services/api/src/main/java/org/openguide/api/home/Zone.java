package org.openguide.api.home;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.openguide.api.protocol.Word;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.map.KeepOutZone;

/** A keep-out zone as the API gives it. */
public record Zone(
    UUID id, @Schema(example = "stairs") String name, ZoneKind kind, List<Point2> corners) {
  /** Why it is kept out of. All kinds are obeyed alike. */
  public enum ZoneKind implements Word {
    STAIRS,
    RUG,
    GLASS,
    OTHER
  }

  KeepOutZone polygon() {
    return new KeepOutZone(name, corners);
  }
}
