package org.openguide.benchmark.agent;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.openguide.benchmark.search.Action;
import org.openguide.benchmark.search.Agent;
import org.openguide.benchmark.search.AgentFactory;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.planner.search.Decision;

/** Plays benchmark episodes with the classes that the services run. */
public final class SearchAgents implements AgentFactory {
  private final LanguageService language;

  public SearchAgents(LanguageService language) {
    this.language = language;
  }

  @Override
  public Agent create(String strategy, List<String> classes, long seed) {
    List<Target> targets = classes.stream().map(language::profileOf).map(Target::any).toList();
    Request request = new Request(String.join(", ", classes), Intent.FIND, targets, false, null);
    return playing(new SteppedSearch(request, language.commonsense(), strategy, seed));
  }

  static Agent playing(SteppedSearch search) {
    return new Agent() {
      @Override
      public Action act(Frame frame) {
        SteppedSearch.Turn turn = search.next(frame);
        if (turn.step() != null) {
          return new Action.Move(turn.step());
        }
        return turn.decision() instanceof Decision.Found found && found.inReach()
            ? new Action.Claim(found.target().label())
            : new Action.GiveUp();
      }

      @Override
      public Optional<BufferedImage> picture() {
        return Optional.of(search.picture("The robot's own map"));
      }
    };
  }
}
