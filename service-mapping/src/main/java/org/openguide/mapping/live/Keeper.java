package org.openguide.mapping.live;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.OptionalLong;
import org.openguide.contracts.BadInputException;
import org.openguide.mapping.store.HomeStore;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.store.SavedHome;
import org.openguide.mapping.survey.Atlas;
import org.openguide.mapping.survey.Surveyor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one home's row and its surveyor in step: it stores what the robot learns, and takes over
 * what another process has imported or erased.
 */
final class Keeper {
  private static final Logger LOG = LoggerFactory.getLogger(Keeper.class);
  private static final Duration WHILE_MOVING = Duration.ofSeconds(30);
  private static final Duration WHILE_PARKED = Duration.ofMinutes(15);

  private final String home;
  private final HomeStore store;
  private final Surveyor surveyor;
  private final InstantSource clock;
  private long revision = HomeStore.NEVER;
  private boolean isUnreadable;
  private volatile boolean isOwed;
  private Atlas savedAtlas;
  private int savedStrides;
  private Instant savedAt;
  private volatile String lastFault = "";

  Keeper(String home, HomeStore store, Surveyor surveyor, InstantSource clock) {
    this.home = home;
    this.store = store;
    this.surveyor = surveyor;
    this.clock = clock;
    savedAtlas = surveyor.standing().remembered();
    savedAt = clock.instant();
  }

  /** Does whatever is due. A fault is logged once, and the work is tried again next time. */
  synchronized void tend() {
    try {
      refresh();
      if (isOwed || isDue()) {
        save();
      }
      lastFault = "";
    } catch (RuntimeException fault) {
      String message = String.valueOf(fault.getMessage());
      if (!message.equals(lastFault)) {
        LOG.warn("The memory of {} is not being stored: {}", home, message);
      }
      lastFault = message;
    }
  }

  /** Has the next {@link #tend} save, however little has changed. */
  void hurry() {
    isOwed = true;
  }

  boolean isFailing() {
    return !lastFault.isEmpty();
  }

  /** Saves what a robot has seen since the last time, if that is worth keeping. */
  synchronized void finish() {
    if (surveyor.isWorthKeeping() && surveyor.standing().isKnown()) {
      hurry();
    }
    tend();
  }

  synchronized void refresh() {
    if (store.revision(home) == revision) {
      return;
    }
    HomeStore.Row row = store.read(home);
    SavedHome saved = null;
    isUnreadable = false;
    try {
      saved = row.file() == null ? null : MemoryFile.read(row.file());
    } catch (BadInputException fault) {
      isUnreadable = true;
      LOG.warn(
          "The memory of {} is left as it is, and nothing new is stored until it is erased: {}",
          home,
          fault.getMessage());
    }
    surveyor.adopt(saved);
    revision = row.revision();
    isOwed = false;
    savedAtlas = surveyor.standing().remembered();
    savedStrides = 0;
    savedAt = clock.instant();
  }

  synchronized void save() {
    // Cleared first, since a find may come while an older state is being written.
    isOwed = false;
    try {
      write();
    } catch (RuntimeException fault) {
      isOwed = true;
      throw fault;
    }
  }

  private void write() {
    Atlas atlas = surveyor.standing().remembered();
    int strides = atlas.strides();
    Optional<SavedHome> saved = isUnreadable ? Optional.empty() : atlas.save(home);
    if (saved.isPresent()) {
      OptionalLong written = store.update(home, revision, MemoryFile.write(saved.get()));
      if (written.isEmpty()) {
        refresh();
        return;
      }
      revision = written.getAsLong();
      surveyor.keep();
    }
    savedAtlas = atlas;
    savedStrides = strides;
    savedAt = clock.instant();
  }

  private boolean isDue() {
    Surveyor.Standing now = surveyor.standing();
    if (!now.remembered().equals(savedAtlas)) {
      // The robot was carried off, and what it saw on the way has been taken back.
      return surveyor.isWorthKeeping();
    }
    Duration wait = now.remembered().strides() == savedStrides ? WHILE_PARKED : WHILE_MOVING;
    return now.isKnown()
        && surveyor.isWorthKeeping()
        && Duration.between(savedAt, clock.instant()).abs().compareTo(wait) >= 0;
  }
}
