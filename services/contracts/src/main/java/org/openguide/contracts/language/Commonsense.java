package org.openguide.contracts.language;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The profiles of all the kinds that a detector may name, as a value that travels to services. */
public record Commonsense(Map<String, ThingProfile> byName) {
  public Commonsense {
    byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
  }

  public @Nullable ThingProfile find(String detectorLabel) {
    return byName.get(detectorLabel);
  }
}
