package org.openguide.benchmark.search;

import java.util.List;

/** Makes a fresh agent for each episode. It is called from several threads. */
public interface AgentFactory {
  /**
   * Returns an agent that searches for one thing of each class.
   *
   * @throws org.openguide.contracts.BadInputException if there is no such strategy
   */
  Agent create(String strategy, List<String> classes, long seed);
}
