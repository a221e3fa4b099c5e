package org.openguide.app.speech;

import org.openguide.app.R;
import org.openguide.app.time.Scheduler;

/** Tells the user things: by voice, by tone and vibration, and in the history. */
public final class Announcer {
  /** "Turning left", repeated later than this, must not pass for the present. */
  private static final long PRESENT_MILLIS = 5_000;

  private final Scheduler scheduler;
  private final Words words;
  private final Signals signals;
  private final SpeechQueue queue;
  private final History history = new History();

  public Announcer(Scheduler scheduler, Words words, Signals signals, SpeechQueue queue) {
    this.scheduler = scheduler;
    this.words = words;
    this.signals = signals;
    this.queue = queue;
  }

  public void say(Message message) {
    history.add(new History.Line(message.text(), null, scheduler.nowMillis()));
    if (!message.vibrationMillis().isEmpty()) {
      signals.vibrate(message.vibrationMillis());
    }
    if (message.rank() == Message.Rank.SAFETY) {
      signals.play(Signals.Tone.DANGER);
    }
    queue.add(message);
  }

  public void say(String text) {
    say(Message.answer(text));
  }

  public void say(int id, Object... arguments) {
    say(words.get(id, arguments));
  }

  public void repeat() {
    queue.clear();
    queue.add(
        Message.answer(
            history
                .latestOfTheGuide()
                .map(
                    line ->
                        scheduler.nowMillis() - line.atMillis() > PRESENT_MILLIS
                            ? words.get(R.string.earlier, line.text())
                            : line.text())
                .orElse(words.get(R.string.nothing_said))));
  }

  public History history() {
    return history;
  }
}
