package org.openguide.nlu.commonsense;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The things that meet each need. */
public final class Needs {
  private final Map<String, String> things = Rows.readPairs("needs.txt");

  /** Returns names, the best first; none for a need that has no usual answer. */
  public List<String> thingsFor(String need) {
    return Rows.names(Objects.requireNonNull(things.get(need), need));
  }
}
