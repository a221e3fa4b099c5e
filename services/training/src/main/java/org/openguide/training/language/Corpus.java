package org.openguide.training.language;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.openguide.nlu.commonsense.ThingTable;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Sentence;

/** All the sentences that the sentence network learns from. */
final class Corpus {
  private static final int MOST_WORDS = 36;

  /** What is larger than this is no thing to find in a home. */
  private static final double INDOOR_METRES = 1.5;

  private Corpus() {}

  /** Leaves out every sentence that has the words of a scored row, or of one of {@code heldOut}. */
  static List<Example> of(Path requests, ThingTable table, List<String> heldOut, long seed)
      throws IOException {
    var rows = new PublicRows(requests, new Names(table));
    Set<String> keptOut = new HashSet<>(rows.scored());
    heldOut.forEach(text -> keptOut.add(Sentence.of(text).text()));
    List<String> kinds =
        table.kinds().byName().values().stream()
            .filter(kind -> kind.length().min() < INDOOR_METRES)
            .flatMap(kind -> Stream.concat(Stream.of(kind.name()), kind.synonyms().stream()))
            .toList();
    Map<String, Integer> uses = new HashMap<>();
    return Stream.concat(rows.examples().stream(), new Grammar(kinds).draw(seed).stream())
        .filter(example -> example.sentence().size() > 0 && example.sentence().size() <= MOST_WORDS)
        .filter(example -> !keptOut.contains(example.sentence().text()))
        .filter(example -> uses.merge(example.sentence().text(), 1, Integer::sum) <= 3)
        .toList();
  }
}
