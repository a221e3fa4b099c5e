package org.openguide.app.guiding;

import java.util.StringJoiner;
import org.openguide.app.R;
import org.openguide.app.link.Event;
import org.openguide.app.link.EventLink;
import org.openguide.app.listening.Listening;
import org.openguide.app.speech.Announcer;
import org.openguide.app.speech.History;
import org.openguide.app.speech.Message;
import org.openguide.app.speech.SpeechQueue;
import org.openguide.app.speech.Words;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** Speaks for the server while it is there, and about it when it is not. */
final class Narrator {
  /** What is older than this must not be taken for the present. */
  private static final long FRESH_MILLIS = 3_000;

  /** Enough for the events that were missed, or for the robot's own word on a request. */
  private static final long SETTLE_MILLIS = 700;

  /** The robot reports a stop or a letting go within this. */
  private static final long ECHO_MILLIS = 2_000;

  private final Scheduler scheduler;
  private final Words words;
  private final Announcer announcer;
  private final SpeechQueue speech;
  private final Listening listening;
  private final RobotWatch robot;
  private final Timer summary;
  private boolean toldOfLoss;
  private boolean toldOfSimulation;
  private boolean missedSome;
  private boolean unattended;
  private long spokenCount;
  private long stopExpectedUntilMillis;

  Narrator(
      Phone phone, Announcer announcer, SpeechQueue speech, Listening listening, RobotWatch robot) {
    scheduler = phone.scheduler();
    words = phone.words();
    this.announcer = announcer;
    this.speech = speech;
    this.listening = listening;
    this.robot = robot;
    summary = new Timer(scheduler, this::summarise);
  }

  /** Must be called before the robot's state takes in the event. */
  void tell(Event event) {
    Message message = event.message();
    if (event.speaker() != null || event.ageMillis() > FRESH_MILLIS) {
      announcer
          .history()
          .add(
              new History.Line(
                  message.text(), event.speaker(), scheduler.nowMillis() - event.ageMillis()));
      if (event.speaker() == null && message.rank() != Message.Rank.PROGRESS) {
        missedSome = true;
        summary.start(SETTLE_MILLIS);
      }
      return;
    }
    if (event.searchState().equals("running") && !robot.isRunning()) {
      speech.dropSafety();
    }
    spokenCount++;
    // Someone who lets go in order to talk is not cut short to be told that they let go.
    boolean expected =
        event.searchState().equals("paused") && scheduler.nowMillis() < stopExpectedUntilMillis;
    announcer.say(message);
    if (message.rank() == Message.Rank.SAFETY && !expected) {
      listening.discard();
    }
  }

  void warn(int text) {
    announcer.say(Message.safety(words.get(text)));
    listening.discard();
  }

  /** Says that a request was not sent, and will say when one can be. */
  void refuseOffline() {
    toldOfLoss = true;
    announcer.say(R.string.not_sent_offline);
  }

  void expectStop() {
    stopExpectedUntilMillis = scheduler.nowMillis() + ECHO_MILLIS;
  }

  /** Returns a task that confirms a request, unless the robot has spoken since this call. */
  Runnable confirmation(int text) {
    long before = spokenCount;
    return () ->
        scheduler.schedule(
            () -> {
              if (spokenCount == before) {
                announcer.say(text);
              }
            },
            SETTLE_MILLIS);
  }

  /** A phone in a pocket, far from home or in the night, keeps quiet about its link. */
  void linkChanged(EventLink.State before, EventLink.State now, boolean attended) {
    summary.cancel();
    if (now == EventLink.State.UP) {
      unattended = !attended;
      summary.start(SETTLE_MILLIS);
    } else if (now == EventLink.State.OFF) {
      toldOfLoss = false;
      toldOfSimulation = false;
    } else if (attended && now == EventLink.State.REFUSED) {
      toldOfLoss = true;
      announcer.say(R.string.not_paired);
    } else if (attended && now == EventLink.State.DOWN) {
      toldOfLoss = true;
      if (before != EventLink.State.UP) {
        announcer.say(R.string.link_unreachable);
      } else if (robot.isLeading()) {
        warn(R.string.link_lost_leading);
      } else if (robot.isRunning()) {
        warn(R.string.link_lost_searching);
      } else {
        announcer.say(R.string.link_lost);
      }
    }
  }

  private void summarise() {
    StringJoiner news = new StringJoiner(" ");
    if (toldOfLoss) {
      news.add(words.get(R.string.link_back));
    }
    if (!unattended && robot.isSimulated() && !toldOfSimulation) {
      toldOfSimulation = true;
      news.add(words.get(R.string.robot_simulated));
    }
    if (robot.isPaused()) {
      news.add(words.get(R.string.robot_paused));
    }
    if (missedSome) {
      news.add(words.get(R.string.missed_messages));
    }
    if (news.length() > 0 && !unattended) {
      announcer.say(news.toString());
    }
    toldOfLoss = false;
    missedSome = false;
    unattended = false;
  }
}
