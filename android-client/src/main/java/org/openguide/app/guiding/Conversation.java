package org.openguide.app.guiding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import org.openguide.app.link.Api;
import org.openguide.app.link.Exchange;
import org.openguide.app.link.Refusal;

/**
 * Passes on what the user says. The answers come back as events, which keeps them in order with
 * everything else that the robot says.
 */
final class Conversation {
  private static final MediaType WAV = MediaType.get("audio/wav");
  private static final long PATIENCE_MILLIS = 30_000;

  private final Api api;
  private final RobotWatch robot;
  private final Consumer<Refusal> refused;
  private final Runnable changed;
  private final List<Exchange> sent = new ArrayList<>();

  Conversation(Api api, RobotWatch robot, Consumer<Refusal> refused, Runnable changed) {
    this.api = api;
    this.robot = robot;
    this.refused = refused;
    this.changed = changed;
  }

  void send(String words) {
    send(api.request("POST", "utterances").json(Map.of("text", words, "robot", robot.id())));
  }

  void send(byte[] wav) {
    send(
        api.request("POST", "utterances")
            .query("robot", robot.id())
            .body(RequestBody.create(wav, WAV)));
  }

  private void send(Exchange utterance) {
    sent.removeIf(Exchange::isOver);
    sent.add(
        utterance
            .within(PATIENCE_MILLIS)
            .send(reply -> changed.run(), refused.andThen(refusal -> changed.run())));
    changed.run();
  }

  boolean isWaiting() {
    return !sent.stream().allMatch(Exchange::isOver);
  }

  void withdraw() {
    sent.forEach(Exchange::abandon);
  }
}
