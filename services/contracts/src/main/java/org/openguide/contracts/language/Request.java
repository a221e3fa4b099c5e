package org.openguide.contracts.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An utterance, understood.
 *
 * @param anyOf whether one of the targets is enough
 * @param question what to ask back before acting, when unsure
 */
public record Request(
    String text, Intent intent, List<Target> targets, boolean anyOf, @Nullable String question) {
  public Request {
    targets = List.copyOf(targets);
  }
}
