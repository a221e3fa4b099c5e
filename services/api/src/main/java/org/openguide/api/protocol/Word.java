package org.openguide.api.protocol;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** An enum that the API gives in lower case. */
public interface Word {
  String name();

  @JsonValue
  default String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
