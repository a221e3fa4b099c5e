package org.openguide.planner.live;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.openguide.planner.guiding.Newcomers;
import org.openguide.planner.search.Decision;
import org.openguide.planner.search.Search;
import org.openguide.planner.speech.Answers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The robot searches alone, and tells of each find from where the person waits. */
final class ScoutRun implements Task {
  private static final Logger LOG = LoggerFactory.getLogger(ScoutRun.class);
  private static final long SETTLE_NANOS = 1_000_000_000L;
  private static final int TRIES_BEFORE_ASKING = 6;
  private static final Set<Halt> IN_THE_WAY =
      EnumSet.of(Halt.OBSTACLE, Halt.TOO_CLOSE, Halt.KEEP_OUT);

  private final Helm helm;
  private final Outing outing;
  private final Tally tally;
  private final Search search;
  private final MapService maps;
  private final StuckWatch stuck = new StuckWatch();
  private final Newcomers newcomers = new Newcomers();
  private Decision.@Nullable Found arriving;
  private long arrivingNanos;
  private Consumer<List<TargetResult>> ending;

  ScoutRun(Helm helm, Outing outing, Tally tally, Search search, MapService maps) {
    this.helm = helm;
    this.outing = outing;
    this.tally = tally;
    this.search = search;
    this.maps = maps;
    ending = tally::giveUp;
  }

  /** Has something else than giving up follow, once there is nowhere left to look. */
  void endWith(Consumer<List<TargetResult>> other) {
    ending = other;
  }

  @Override
  public void step(Watch.Moment now) {
    Pose2 person = outing.person(now.pose());
    if (!helm.isAlone(now.status())) {
      outing.personIsBehind(now.pose());
      stuck.reset();
      return;
    }
    if (arriving != null) {
      announceOnceAtRest(arriving, person, now);
      return;
    }
    noticeBeingStuck(now);
    newcomers.see(now.sight());
    helm.believes(search);
    switch (search.next(now.view())) {
      case Decision.Drive drive -> helm.drive(newcomers.skirting(drive.route(), now.sight()));
      case Decision.Found found -> {
        helm.rest();
        arriving = found;
        arrivingNanos = now.nanos();
      }
      case Decision.Finished finished -> ending.accept(finished.missing());
    }
  }

  @Override
  public void stopped(Halt reason) {
    stuck.reset();
    if (Watch.barsTheWay(reason)) {
      search.blocked();
    }
  }

  @Override
  public String progress(MapView view) {
    return Answers.stillLooking(tally.remaining(), view, helm.order().preferences().detail());
  }

  private void noticeBeingStuck(Watch.Moment now) {
    Halt halt = now.status().halt();
    boolean blocked = IN_THE_WAY.contains(halt);
    int times = stuck.check(now.pose(), blocked, now.nanos());
    if (times == 0) {
      return;
    }
    LOG.debug("Stuck {} times at {}: {}", times, now.pose(), halt);
    search.blocked();
    if (blocked && times == 1) {
      helm.say(
          (halt == Halt.KEEP_OUT ? "A keep-out zone" : "Something")
              + " is in the way. I am looking for another route.",
          Speech.Priority.PROGRESS,
          null);
    } else if (blocked && halt != Halt.KEEP_OUT) {
      // Another goal led the same way, so the map cannot know what the safety stage sees.
      maps.hindered(helm.order().robot(), now.pose());
    }
    if (times >= TRIES_BEFORE_ASKING) {
      helm.pause("I am stuck, and need someone to clear the way.", Speech.Priority.SAFETY);
    }
  }

  private void announceOnceAtRest(Decision.Found find, Pose2 person, Watch.Moment now) {
    if (now.nanos() - arrivingNanos >= SETTLE_NANOS) {
      arriving = null;
      stuck.reset();
      outing.finds().add(find);
      String words =
          Answers.foundFromAfar(
              find.target(), find.object(), person, now.view(), helm.order().preferences());
      tally.found(find, find.inReach() ? words : words + " " + Answers.NO_CLOSER, false);
    }
  }
}
