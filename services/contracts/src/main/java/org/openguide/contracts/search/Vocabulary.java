package org.openguide.contracts.search;

import java.util.Set;
import org.openguide.contracts.language.Target;

/** Every label that the detector in use can give. */
public record Vocabulary(Set<String> labels) {
  public Vocabulary {
    labels = Set.copyOf(labels);
  }

  public boolean canName(Target target) {
    return labels.stream().anyMatch(target.profile()::isCalled);
  }
}
