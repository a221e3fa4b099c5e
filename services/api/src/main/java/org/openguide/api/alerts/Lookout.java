package org.openguide.api.alerts;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.api.robots.Fleet;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Raises the alerts that nobody asks for: a failed search, and a robot that is stuck or offline.
 */
@Component
public final class Lookout {
  /** A link that mends itself, or a user who says "go on", needs no caregiver. */
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** Pauses that are a person's own doing, and the one that the offline alert covers. */
  private static final List<Halt> NOT_STUCK =
      List.of(Halt.ASKED, Halt.BUTTON, Halt.HANDLE_RELEASED, Halt.LINK_LOST);

  private final Fleet fleet;
  private final RobotGateway gateway;
  private final Journal journal;
  private final Alerts alerts;
  private final HelpCalls help;
  private final Map<RobotId, Instant> offlineSince = new HashMap<>();
  private final Map<RobotId, Event> hazardPauses = new HashMap<>();
  private long seenId;

  Lookout(Fleet fleet, RobotGateway gateway, Journal journal, Alerts alerts, HelpCalls help) {
    this.fleet = fleet;
    this.gateway = gateway;
    this.journal = journal;
    this.alerts = alerts;
    this.help = help;
  }

  /** At a fixed rate, which has threads of its own: a slow database delays other tasks. */
  @Scheduled(fixedRate = 500)
  void look() {
    lookAt(Instant.now());
  }

  /** Raises what is due at a given time. */
  public synchronized void lookAt(Instant now) {
    for (Event event : journal.since(seenId)) {
      seenId = event.id();
      note(event);
    }
    Instant longAgo = now.minus(PATIENCE);
    for (Fleet.Member member : fleet.members()) {
      RobotId robot = member.id();
      if (gateway.status(robot).connected()) {
        offlineSince.remove(robot);
      } else if (offlineSince.computeIfAbsent(robot, _ -> now).isBefore(longAgo)) {
        // Once for each outage, however long it lasts.
        offlineSince.put(robot, Instant.MAX);
        alerts.raise(
            robot,
            Alert.Kind.OFFLINE,
            null,
            "The robot is not answering. It may be switched off or out of range.");
      }
      help.admitSilence(robot, now);
      Event pause = hazardPauses.get(robot);
      if (pause != null && pause.at().isBefore(longAgo)) {
        hazardPauses.remove(robot);
        alerts.raise(
            robot,
            Alert.Kind.STUCK,
            pause.searchId(),
            "The robot has not gone on. It said: " + pause.speech().text());
      }
    }
  }

  private void note(Event event) {
    var robot = new RobotId(event.home(), event.robot());
    if (event.leaves(SearchState.PAUSED)) {
      if (event.speech().priority().equalsIgnoreCase(Speech.Priority.SAFETY.name())
          && NOT_STUCK.stream()
              .noneMatch(halt -> event.speech().text().startsWith(halt.spoken()))) {
        hazardPauses.putIfAbsent(robot, event);
      }
    } else if (event.searchId() != null) {
      hazardPauses.remove(robot);
    }
    if (event.leaves(SearchState.GAVE_UP) || event.leaves(SearchState.FAILED)) {
      alerts.raise(
          robot,
          Alert.Kind.SEARCH_FAILED,
          event.searchId(),
          "A search did not succeed. The robot said: " + event.speech().text());
    }
  }
}
