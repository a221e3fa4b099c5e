package org.openguide.launcher.find;

import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.launcher.ExitStatus;

/** Reads the request that a command was given. */
final class Requests {
  private Requests() {}

  static Request forThings(String text, LanguageService language) {
    Request request = language.understand(text);
    if (text.isBlank()) {
      throw new BadInputException("the request is empty; try \"find my mug\"");
    }
    if (request.targets().stream().allMatch(target -> target.label().equals(target.room()))) {
      throw new BadInputException("the request names nothing to find; try \"find my mug\"");
    }
    return request;
  }

  static int exitStatus(Request request, long found) {
    return found >= (request.anyOf() ? 1 : request.targets().size())
        ? ExitStatus.DONE
        : ExitStatus.NOT_ALL_FOUND;
  }
}
