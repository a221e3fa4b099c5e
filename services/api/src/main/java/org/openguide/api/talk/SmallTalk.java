package org.openguide.api.talk;

import java.util.Objects;
import org.openguide.contracts.language.Request;

/** The words for what moves nothing. Each says what the person can do instead. */
final class SmallTalk {
  static final String IDLE = "I am not looking for anything. Tell me what to find.";
  static final String WHAT = "What shall I look for?";
  static final String NO_QUESTION = "I have no question open. You can say stop, go on, or cancel.";
  static final String NO_MEMORY = "I have no memory of this home, but I can look for things.";
  static final String NO_SUCH_ROOM =
      "I cannot find a room by its name. Name something in it, such as the sink.";

  private SmallTalk() {}

  static String to(Request request) {
    return switch (request.nuance()) {
      case GREETING -> "Hello. Tell me what to find, or where to go.";
      case THANKS -> "Any time.";
      case UNSURE -> "Take your time. Say yes or no, or tell me what to find.";
      case VOICE ->
          "Your phone or browser sets how fast I speak. For the walk, say faster or slower.";
      case CHORE -> "I can't do that, but I can find things and lead you to them.";
      case ABILITIES ->
          "I find things and lead you to them. Try: find my keys, take me to the kitchen, or what is around me. Say stop at any time, or help to call someone.";
      default ->
          Objects.requireNonNullElse(
              request.question(), "I can find things for you. Say, for example, find my keys.");
    };
  }
}
