package org.openguide.api.talk;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.openguide.api.robots.Fleet;
import org.openguide.api.searches.Said;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Conversation")
final class UtteranceRoutes {
  private final Fleet fleet;
  private final Conversation conversation;

  UtteranceRoutes(Fleet fleet, Conversation conversation) {
    this.fleet = fleet;
    this.conversation = conversation;
  }

  @PostMapping("/api/v1/utterances")
  @Operation(summary = "Pass on whatever the user said, and get what to say back")
  Reply hearUtterance(@RequestBody Said body) {
    long askedAtNanos = System.nanoTime();
    return conversation.hear(
        new Turn(fleet.named(body.robot()), body.preferences(), askedAtNanos), body.words());
  }
}
