package org.openguide.launcher.serve.apps;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.simulator.home.Home;

/** What the simulator's own detector can name. */
public final class SimulatedVocabulary {
  private SimulatedVocabulary() {}

  /** It knows every kind, or a refusal would give away what a home lacks. */
  public static Vocabulary of(List<Home> homes, Commonsense commonsense) {
    Set<String> labels = new HashSet<>(commonsense.byName().keySet());
    homes.forEach(home -> home.things().forEach(thing -> labels.add(thing.label())));
    return new Vocabulary(labels);
  }
}
