package org.openguide.app.speech;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** Says messages by rank, between the screen reader's words, and drops those that go stale. */
public final class SpeechQueue {
  private static final long LOOK_MILLIS = 100;

  /** A screen reader may read on for minutes. After this it is interrupted. */
  private static final long COURTESY_MILLIS = 8_000;

  /** Some engines never report the end. No voice is slower than this. */
  private static final long MOST_MILLIS_A_LETTER = 200;

  private static final long MOST_START_MILLIS = 3_000;
  private static final int MOST_TRIES = 3;

  private record Turn(Message message, long sinceMillis, int tries) {
    Message.Rank rank() {
      return message.rank();
    }
  }

  private final Scheduler scheduler;
  private final Voice voice;
  private final ScreenReader reader;
  private final Timer look;
  private final List<Turn> waiting = new ArrayList<>();
  private @Nullable Turn speaking;
  private long overdueAtMillis;
  private boolean held;

  public SpeechQueue(Scheduler scheduler, Voice voice, ScreenReader reader) {
    this.scheduler = scheduler;
    this.voice = voice;
    this.reader = reader;
    look = new Timer(scheduler, this::advance);
  }

  void add(Message message) {
    if (message.rank() == Message.Rank.SAFETY) {
      // What came before a stop, such as "Going on", is no longer true.
      clear();
    } else if (speaking != null && message.rank().compareTo(speaking.rank()) > 0) {
      giveWay();
    }
    waiting.removeIf(turn -> turn.rank() == Message.Rank.PROGRESS);
    waiting.add(new Turn(message, scheduler.nowMillis(), 0));
    advance();
  }

  /** Falls silent until released, so that the microphone never hears this voice. */
  public void hold() {
    held = true;
    cut();
  }

  public void release() {
    held = false;
    advance();
  }

  public void clear() {
    waiting.clear();
    cut();
  }

  /** Takes back the news of a stop, which would mislead and hold up turns once the robot moves. */
  public void dropSafety() {
    waiting.removeIf(turn -> turn.rank() == Message.Rank.SAFETY);
    if (speaking != null && speaking.rank() == Message.Rank.SAFETY) {
      cut();
    }
  }

  private void advance() {
    long now = scheduler.nowMillis();
    if (speaking != null && now > overdueAtMillis) {
      cut();
    } else if (speaking != null && !speaking.message().isUrgent() && reader.voicesSounding() > 1) {
      giveWay();
    }
    waiting.removeIf(turn -> now - turn.sinceMillis() > turn.rank().freshMillis);
    waiting.sort(Comparator.comparing(Turn::rank).reversed());
    if (speaking == null && !held && !waiting.isEmpty() && takesTheFloor(waiting.get(0), now)) {
      start(waiting.remove(0), now);
    }
    if (speaking != null || !waiting.isEmpty()) {
      look.start(LOOK_MILLIS);
    }
  }

  private boolean takesTheFloor(Turn turn, long now) {
    if (reader.voicesSounding() == 0) {
      return true;
    }
    boolean insists = turn.message().isUrgent() || now - turn.sinceMillis() > COURTESY_MILLIS;
    if (insists) {
      reader.interrupt();
    }
    return insists;
  }

  private void start(Turn turn, long now) {
    speaking = turn;
    overdueAtMillis =
        now + MOST_START_MILLIS + turn.message().text().length() * MOST_MILLIS_A_LETTER;
    voice.speak(
        turn.message(),
        ending -> {
          if (ending == Voice.Ending.CUT_OFF) {
            giveWay();
            // Whoever took the engine needs a moment to be heard.
            look.start(5 * LOOK_MILLIS);
          } else {
            speaking = null;
            advance();
          }
        });
  }

  /** Half of "Your mug is on the shelf" is no use, so it is said again from the start. */
  private void giveWay() {
    Turn turn = speaking;
    cut();
    if (turn != null && turn.rank() != Message.Rank.PROGRESS && turn.tries() + 1 < MOST_TRIES) {
      waiting.add(0, new Turn(turn.message(), turn.sinceMillis(), turn.tries() + 1));
    }
  }

  private void cut() {
    if (speaking != null) {
      speaking = null;
      voice.stop();
    }
  }
}
