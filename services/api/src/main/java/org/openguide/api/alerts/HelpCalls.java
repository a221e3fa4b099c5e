package org.openguide.api.alerts;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.api.searches.Dispatcher;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Speech;
import org.springframework.stereotype.Component;

/** Calls the caregivers. It promises the user no more than has happened. */
@Component
public final class HelpCalls {
  private static final Duration PLANNER_PATIENCE = Duration.ofSeconds(1);

  private static final Duration CAREGIVER_PATIENCE = Duration.ofMinutes(1);

  record Call(Alert alert, Event said) {}

  private final Dispatcher dispatcher;
  private final Alerts alerts;
  private final Journal journal;
  private final Map<RobotId, Instant> calledAt = new ConcurrentHashMap<>();

  HelpCalls(Dispatcher dispatcher, Alerts alerts, Journal journal) {
    this.dispatcher = dispatcher;
    this.alerts = alerts;
    this.journal = journal;
  }

  /**
   * Stops the robot, raises the alert, and returns what the user was told. It needs no database.
   */
  public Event call(RobotId robot, String by) {
    return place(robot, by).said();
  }

  Call place(RobotId robot, String by) {
    long before = journal.lastId();
    dispatcher.stop(robot);
    Alert alert = alerts.raise(robot, Alert.Kind.HELP, null, by + " called for help.");
    calledAt.put(robot, Instant.now());
    // The planner speaks first, or its words would interrupt these.
    dispatcher
        .openSearch(robot)
        .ifPresent(
            id ->
                journal.awaitFirst(before, event -> id.equals(event.searchId()), PLANNER_PATIENCE));
    String words =
        "I have stopped, and alerted your caregivers. I will tell you when one has seen it. In an emergency, use your phone.";
    return new Call(alert, journal.say(robot, new Speech(words, Speech.Priority.SAFETY)));
  }

  /** Tells a user who is still waiting, once, so that they do not go on counting on it. */
  void admitSilence(RobotId robot, Instant now) {
    Instant called = calledAt.get(robot);
    if (called != null
        && called.plus(CAREGIVER_PATIENCE).isBefore(now)
        && calledAt.remove(robot, called)
        && alerts.open(robot.home()).stream()
            .anyMatch(
                alert -> alert.kind() == Alert.Kind.HELP && alert.robot().equals(robot.robot()))) {
      journal.say(
          robot,
          new Speech(
              "Nobody has seen your call for help yet. If you need someone now, use your phone.",
              Speech.Priority.ANSWER));
    }
  }

  void answered(RobotId robot, String by) {
    journal.say(robot, new Speech(by + " has seen your call for help.", Speech.Priority.ANSWER));
  }
}
