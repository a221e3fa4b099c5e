package org.openguide.planner.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;

class EventRelayTest {
  private static SearchEvent event(String home, String words) {
    return new SearchEvent(
        new UUID(0, 0),
        new RobotId(home, "robot"),
        SearchState.RUNNING,
        new Speech(words, Speech.Priority.ANSWER),
        null);
  }

  @Test
  void aFindThatIsBeingStoredHoldsUpOnlyItsOwnRobot() {
    List<String> heard = new CopyOnWriteArrayList<>();
    var stored = new CompletableFuture<Boolean>();
    try (var events =
        new EventRelay(
            event -> {
              String words = event.speech().text();
              if (words.equals("Found.")) {
                stored.join();
              }
              heard.add(words);
              stored.complete(true);
            })) {
      events.happened(event("one", "Found."));
      events.happened(event("one", "Next."));
      events.happened(event("two", "I stopped."));
    }
    assertThat(heard).containsExactly("I stopped.", "Found.", "Next.");
  }
}
