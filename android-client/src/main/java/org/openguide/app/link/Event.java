package org.openguide.app.link;

import java.util.List;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;
import org.openguide.app.speech.Message;

/**
 * Something said in the home, by the guide or to it.
 *
 * @param speaker absent if the guide said it
 * @param searchId empty if it belongs to no search
 * @param searchState as the API names it, afterwards
 */
public record Event(
    Message message,
    @Nullable String speaker,
    String robot,
    String searchId,
    String searchState,
    long ageMillis) {

  static Event of(JSONObject json, long ageMillis) {
    JSONObject heard = json.optJSONObject("heard");
    return new Event(
        heard == null ? spoken(json) : Message.answer(Json.text(heard, "text")),
        heard == null ? null : Json.text(heard, "by"),
        Json.text(json, "robot"),
        Json.text(json, "searchId"),
        Json.text(json, "state"),
        ageMillis);
  }

  private static Message spoken(JSONObject json) {
    JSONObject speech = Json.object(json, "speech");
    String text = Json.text(speech, "text");
    String priority = Json.text(speech, "priority");
    List<Long> vibration = Json.numbers(speech, "vibrationMillis");
    if (priority.equals("safety")) {
      return new Message(
          text, Message.Rank.SAFETY, vibration.isEmpty() ? Message.DANGER : vibration);
    }
    if (Json.object(json, "result").optBoolean("found")) {
      return new Message(text, Message.Rank.ANSWER, Message.ARRIVAL);
    }
    if (!vibration.isEmpty()) {
      return new Message(text, Message.Rank.CUE, vibration);
    }
    return new Message(
        text, priority.equals("progress") ? Message.Rank.PROGRESS : Message.Rank.ANSWER, vibration);
  }
}
