package org.openguide.benchmark.agent;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openguide.benchmark.search.Action;
import org.openguide.benchmark.search.Agent;
import org.openguide.benchmark.search.AgentFactory;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.mapping.Spotter;

/** Gives agents the neural models' detections of frames that come as pixels alone. */
public final class NeuralAgents implements AgentFactory {
  /** A home in which nothing has been taught. */
  public static final String HOME = "benchmark";

  private final AgentFactory agents;
  private final LanguageService language;
  private final Detectors detectors;
  private final Vocabulary vocabulary;

  public NeuralAgents(
      AgentFactory agents, LanguageService language, Detectors detectors, Vocabulary vocabulary) {
    this.agents = agents;
    this.language = language;
    this.detectors = detectors;
    this.vocabulary = vocabulary;
  }

  @Override
  public Agent create(String strategy, List<String> classes, long seed) {
    Agent agent = agents.create(strategy, classes, seed);
    List<Target> targets = classes.stream().map(language::profileOf).map(Target::any).toList();
    var spotter =
        new SteppedSpotter(
            new Spotter(detectors.detectorFor(HOME, targets), targets, language.commonsense()));
    return new Agent() {
      private List<Detection> last = List.of();

      @Override
      public Action act(Frame frame) {
        Frame seen = spotter.see(frame);
        last = Objects.requireNonNull(seen.detections());
        return agent.act(seen);
      }

      @Override
      public boolean knowsItsTargets() {
        return targets.stream().allMatch(vocabulary::canName);
      }

      @Override
      public List<Detection> ownDetections() {
        return last;
      }

      @Override
      public Optional<BufferedImage> picture() {
        return agent.picture();
      }
    };
  }
}
