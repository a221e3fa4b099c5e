package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.api.events.Event;
import org.openguide.api.events.Journal;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.Speech;

/** "Go on" needs a robot's last events, while its neighbours on the server keep talking. */
@Timeout(120)
class BusyServerTest {
  private static final Speech WORDS = new Speech("Still looking.", Speech.Priority.PROGRESS);
  private static final RobotId[] ROBOTS =
      IntStream.range(0, 8)
          .mapToObj(n -> new RobotId("flat-" + n, "robot"))
          .toArray(RobotId[]::new);

  @Test
  void eventsInMemoryGrowWithTheRobotsAndNotWithTime(@TempDir Path folder) {
    try (var server =
        new TestServer(TestDatabase.embedded(folder), new ScriptedRobot(), _ -> {}, ROBOTS)) {
      Journal journal = server.bean(Journal.class);
      Event quiet = journal.say(ROBOTS[0], WORDS);
      neighboursTalk(journal, 200);
      assertThat(journal.recent(quiet::equals)).hasSize(1);
      neighboursTalk(journal, 100);
      assertThat(journal.recent(quiet::equals)).isEmpty();
      assertThat(journal.recent(_ -> true)).hasSizeBetween(1900, 2000);
    }
  }

  private static void neighboursTalk(Journal journal, int times) {
    for (int time = 0; time < times; time++) {
      IntStream.range(1, ROBOTS.length).forEach(n -> journal.say(ROBOTS[n], WORDS));
      journal.awaitSaved();
    }
  }
}
