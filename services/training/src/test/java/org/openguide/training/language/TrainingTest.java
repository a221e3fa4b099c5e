package org.openguide.training.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openguide.nlu.commonsense.Needs;
import org.openguide.nlu.commonsense.ThingTable;
import org.openguide.nlu.learned.Act;
import org.openguide.nlu.learned.Weights;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Sentence;

class TrainingTest {
  private static final Path DATA = Path.of(System.getProperty("openguide.testData", "absent"));

  @Test
  void theProductComputesWhatDeeplearning4jLearned() {
    float[] first = {1, 0, 1, -1, 0, 1};
    float[] second = {-1, 1, 0, 1, 1, 0};
    var network = new Perceptron("net", 6, 16, 3, 1);
    network.train(
        List.of(new Perceptron.Case(() -> first, 2), new Perceptron.Case(() -> second, 0)),
        120,
        8,
        _ -> {});

    var weights = new Weights(List.of(), List.of(), network.tensors());

    assertThat(weights.classify("net", first)).containsExactly(network.odds(first), within(1e-5));
    assertThat(weights.classify("net", first)[2]).isGreaterThan(0.5);
    assertThat(weights.classify("net", second)[0]).isGreaterThan(0.5);
  }

  @Test
  void theRecurrentTaggerLearnsFromBothEndsAndTheProductAgrees() {
    float[] same = {0, 0, 1, 1};
    float[][] opened = {{1, 1, 0, 0}, same, same};
    float[][] closed = {same, same, {-1, -1, 0, 0}};
    var network = new Recurrent("net", 4, 8, 6, 3, 1);
    network.train(
        List.of(
            new Recurrent.Case(() -> opened, List.of(0, 1, 0)),
            new Recurrent.Case(() -> closed, List.of(0, 2, 0))),
        40,
        2,
        _ -> {});

    var weights = new Weights(List.of(), List.of(), network.tensors());

    double[][] odds = weights.classifyEach("net", opened);
    for (int place = 0; place < odds.length; place++) {
      assertThat(odds[place]).containsExactly(network.odds(opened)[place], within(1e-5));
    }
    assertThat(odds[1][1]).isGreaterThan(odds[1][2]);
    assertThat(weights.classifyEach("net", closed)[1][2]).isGreaterThan(odds[1][2]);
  }

  @Test
  void theSameSeedDrawsTheSameSentencesOfKnownClasses() {
    var grammar = new Grammar(List.of("cup", "alarm clock"));
    var needs = new Needs();
    List<Example> drawn = grammar.draw(1);

    assertThat(drawn).isEqualTo(grammar.draw(1));
    for (Example example : drawn) {
      assertThat(example.tags()).hasSize(example.sentence().size());
      if (Act.of(example.label()) == Act.NEED && !example.label().equals("need:other")) {
        assertThat(needs.thingsFor(example.label().substring("need:".length()))).isNotEmpty();
      }
    }
  }

  @Test
  void aPublicRowIsTaggedFromItsHeadWord() {
    Example expected =
        Grammar.tagged(
            "find",
            "take the [A red] [T spray bottle] on the [L desk] in the [R study] to the sink");

    assertThat(
            new Aligner(new Names(new ThingTable())).tags(expected.sentence(), List.of("bottle")))
        .contains(expected.tags());
  }

  @Test
  void nothingThatIsScoredIsTrainedOn() throws IOException {
    Path paper = DATA.resolveSibling("papers/openguide.txt");
    assumeTrue(Files.exists(paper), "The public data is not at " + DATA);
    var table = new ThingTable();
    List<String> heldOut = Train.heldOut(Path.of(System.getProperty("openguide.checkout")));
    Set<String> scored =
        new HashSet<>(new PublicRows(DATA.resolve("requests"), new Names(table)).scored());
    Stream.concat(
            heldOut.stream(),
            Files.readAllLines(paper).stream()
                .filter(line -> line.matches("<i>[^<]+ [^<]+</i>.*"))
                .map(line -> line.substring(3, line.indexOf("</i>"))))
        .forEach(text -> scored.add(Sentence.of(text).text()));

    List<Example> corpus = Corpus.of(DATA.resolve("requests"), table, heldOut, 1);

    assertThat(corpus)
        .hasSizeGreaterThan(10_000)
        .noneMatch(example -> scored.contains(example.sentence().text()));
  }
}
