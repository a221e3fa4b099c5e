package org.openguide.mapping.survey;

import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.memory.Correction;
import org.openguide.mapping.drift.Relocaliser;
import org.openguide.mapping.store.SavedHome;

/**
 * Maps a home with one robot's frames. They join the remembered atlas only once the robot has been
 * found in it. Until then they build a passing atlas, in which it can turn and even search.
 * Thread-safe.
 */
public final class Surveyor {
  private static final long RETRY_NANOS = 1_000_000_000L;

  /** A map of less could not be recognised again, and would stand in the way of a better one. */
  private static final int FEWEST_STRIDES = 12;

  /** The atlases and bearings of one moment. The two atlases are one while the place is known. */
  public record Standing(Atlas remembered, Atlas working, Bearings bearings) {
    public boolean isKnown() {
      return bearings.state() == Bearings.State.KNOWN;
    }
  }

  private final String name;
  private final Commonsense commonsense;
  private final InstantSource clock;
  private volatile Standing standing;
  private List<Target> targets = List.of();
  private Displacement displacement = new Displacement();
  private @Nullable SavedHome sought;
  private @Nullable Relocaliser relocaliser;
  private long triedNanos;
  private volatile boolean isKept;

  /** Starts with nothing remembered. */
  public Surveyor(String name, Commonsense commonsense, InstantSource clock) {
    this.name = name;
    this.commonsense = commonsense;
    this.clock = clock;
    var atlas = new Atlas(commonsense, null, clock);
    standing = new Standing(atlas, atlas, Bearings.SETTLED);
  }

  public Standing standing() {
    return standing;
  }

  public boolean isWorthKeeping() {
    return isKept || standing.remembered.strides() >= FEWEST_STRIDES;
  }

  /** Makes the remembered atlas worth keeping, however little it holds. */
  public void keep() {
    isKept = true;
  }

  /** Drops all that it has, and starts from a saved home or from nothing. */
  public synchronized void adopt(@Nullable SavedHome saved) {
    var remembered = new Atlas(commonsense, saved, clock);
    isKept = saved != null;
    sought = saved;
    relocaliser = saved == null ? null : saved.relocaliser();
    enterFrame(
        remembered,
        saved == null ? remembered : new Atlas(commonsense, null, clock),
        saved == null ? Bearings.State.KNOWN : Bearings.State.UNSURE,
        null);
  }

  public Commonsense commonsense() {
    return commonsense;
  }

  public synchronized void track(List<Target> tracked) {
    targets = List.copyOf(tracked);
    standing.working.map().dropGhosts();
    standing.working.map().track(targets);
  }

  public synchronized void correct(Correction correction) {
    standing.remembered.map().correct(correction);
    displacement.forget();
  }

  /** Unless the place is known, forgets the views so far: the robot may have been moved since. */
  public synchronized void relocate() {
    if (sought != null) {
      relocaliser = sought.relocaliser();
      become(Bearings.State.UNSURE);
    }
  }

  /** Adds a frame, and returns it in the frame of the working atlas. */
  public synchronized Frame see(Frame reported) {
    if (!Transform3.of(reported.robot()).after(reported.cameraToWorld()).isFinite()) {
      throw new BadInputException("the frame's pose is not finite");
    }
    if (standing.isKnown()) {
      displacement
          .check(reported, standing.working, name)
          .ifPresent(trusted -> adopt(isWorthKeeping() ? trusted : null));
    }
    Frame frame = standing.working.add(reported);
    Optional<Transform3> fix = locate(frame);
    if (fix.isEmpty()) {
      return frame;
    }
    Atlas home = standing.remembered;
    home.restart(fix.get().after(standing.working.correction()));
    sought = null;
    relocaliser = null;
    enterFrame(home, home, Bearings.State.KNOWN, fix.get());
    return see(reported);
  }

  private Optional<Transform3> locate(Frame frame) {
    Relocaliser finder = relocaliser;
    if (finder == null
        || !(finder.isNewView(frame.robot())
            || Math.abs(frame.stampNanos() - triedNanos) > RETRY_NANOS)) {
      return Optional.empty();
    }
    triedNanos = frame.stampNanos();
    finder.see(frame);
    Optional<Transform3> fix = finder.fix();
    if (fix.isEmpty() && finder.hasLookedAllRound()) {
      // It tries no more until it is asked, so that no search has its map changed under it.
      relocaliser = null;
      become(Bearings.State.LOST);
    }
    return fix;
  }

  private void become(Bearings.State state) {
    standing = new Standing(standing.remembered, standing.working, standing.bearings.in(state));
  }

  private void enterFrame(
      Atlas remembered, Atlas working, Bearings.State state, @Nullable Transform3 shift) {
    working.map().track(targets);
    displacement = new Displacement();
    standing =
        new Standing(
            remembered, working, new Bearings(state, standing.bearings.frame() + 1, shift));
  }
}
