package org.openguide.api.alerts;

import java.time.Duration;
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

  record Call(Alert alert, Event said) {}

  private final Dispatcher dispatcher;
  private final Alerts alerts;
  private final Journal journal;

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

  void answered(RobotId robot, String by) {
    journal.say(robot, new Speech(by + " has seen your call for help.", Speech.Priority.ANSWER));
  }
}
