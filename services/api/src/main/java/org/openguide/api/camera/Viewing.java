package org.openguide.api.camera;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.openguide.api.access.Caller;
import org.openguide.api.audit.Action;
import org.openguide.api.audit.Audit;
import org.openguide.api.events.Journal;
import org.openguide.api.robots.Fleet;
import org.openguide.api.storage.HomeErased;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Speech;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** Who may watch and who does. Consent is kept in memory alone, so any doubt ends in "no". */
@Component
public final class Viewing {
  private static final Duration GONE_AFTER = Duration.ofSeconds(10);
  private static final Duration REMIND_EVERY = Duration.ofMinutes(2);

  record Consent(
      boolean allowed,
      @Nullable Instant until,
      @Schema(description = "Who is watching now") List<String> watchers) {}

  private record Watcher(UUID tokenId, String name, RobotId robot) {}

  private record Visit(Instant lookedAt, Instant announcedAt) {}

  private final Fleet fleet;
  private final Journal journal;
  private final Audit audit;
  private final Map<String, Instant> allowedUntil = new HashMap<>();
  private final Map<Watcher, Visit> visits = new LinkedHashMap<>();

  Viewing(Fleet fleet, Journal journal, Audit audit) {
    this.fleet = fleet;
    this.journal = journal;
    this.audit = audit;
  }

  synchronized Consent consent(String home) {
    Instant until = allowedUntil.getOrDefault(home, Instant.MIN);
    boolean allowed = until.isAfter(Instant.now());
    return new Consent(
        allowed,
        allowed && until.isBefore(Instant.MAX) ? until : null,
        visits.keySet().stream()
            .filter(watcher -> watcher.robot().home().equals(home))
            .map(Watcher::name)
            .distinct()
            .toList());
  }

  /** Said aloud, so that the user knows if someone else has used their phone. */
  synchronized void allow(Caller caller, Instant until) {
    allowedUntil.put(caller.home(), until);
    audit.record(caller, Action.CAMERA_ALLOWED, null);
    tell(
        caller.home(),
        "Your caregivers may now look through my camera. I will tell you when one does.");
  }

  synchronized void withdraw(Caller caller) {
    if (allowedUntil.containsKey(caller.home())) {
      audit.record(caller, Action.CAMERA_REFUSED, null);
      close(caller.home());
    }
  }

  synchronized void requireConsent(String home) {
    if (!consent(home).allowed()) {
      throw new ResponseStatusException(
          HttpStatus.FORBIDDEN, "The user has not allowed the camera.");
    }
  }

  /** Tells the user, before a picture leaves. */
  synchronized void admit(Caller caller, RobotId robot) {
    requireConsent(caller.home());
    Instant now = Instant.now();
    var watcher = new Watcher(caller.tokenId(), caller.name(), robot);
    Visit visit = visits.get(watcher);
    if (visit == null || visit.announcedAt().plus(REMIND_EVERY).isBefore(now)) {
      audit.record(robot, Action.WATCHED, null);
      tell(
          robot,
          caller.name() + (visit == null ? " is" : " is still") + " watching through my camera.");
      visit = new Visit(now, now);
    }
    visits.put(watcher, new Visit(now, visit.announcedAt()));
  }

  @Scheduled(fixedRate = 1000)
  void expire() {
    expireAt(Instant.now());
  }

  /** Ends the consents and visits that are over at a given time. */
  public synchronized void expireAt(Instant now) {
    Map.copyOf(allowedUntil)
        .forEach(
            (home, until) -> {
              if (until.isBefore(now)) {
                close(home);
              }
            });
    Map.copyOf(visits)
        .forEach(
            (watcher, visit) -> {
              if (visit.lookedAt().plus(GONE_AFTER).isBefore(now)) {
                visits.remove(watcher);
                tell(watcher.robot(), watcher.name() + " has stopped watching.");
              }
            });
  }

  @EventListener
  synchronized void forget(HomeErased erased) {
    drop(erased.home());
  }

  private void close(String home) {
    drop(home);
    tell(home, "Nobody can look through my camera now.");
  }

  private void drop(String home) {
    allowedUntil.remove(home);
    visits.keySet().removeIf(watcher -> watcher.robot().home().equals(home));
  }

  private void tell(String home, String words) {
    fleet.in(home).forEach(member -> tell(member.id(), words));
  }

  /** Not as progress, which a phone may drop. */
  private void tell(RobotId robot, String words) {
    journal.say(robot, new Speech(words, Speech.Priority.ANSWER));
  }
}
