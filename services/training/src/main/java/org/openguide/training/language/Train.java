package org.openguide.training.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.text.SentenceEncoder;
import org.openguide.nlu.commonsense.ThingTable;
import org.openguide.nlu.learned.CommonsenseHead;
import org.openguide.nlu.learned.SentenceNetwork;
import org.openguide.nlu.rules.Rules;
import org.openguide.nlu.words.Names;
import tools.jackson.core.JacksonException;

/** {@code ./openguide train DATA [PART]}: rebuilds the weights in the checkout. */
public final class Train {
  private static final long SEED = 1;

  private static final String WEIGHTS = "service-nlu/src/main/resources/org/openguide/nlu/learned";
  private static final String HELD_OUT = "service-nlu/src/test/resources/requests/held-out.txt";

  private Train() {}

  /**
   * Takes the checkout, a file in which to cache embeddings, the data folder, and perhaps a part.
   */
  public static void main(String[] arguments) {
    // With a limit, JavaCPP asks the system how much memory is in use at every allocation.
    System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
    System.setProperty("org.bytedeco.javacpp.maxbytes", "0");
    try (SentenceEncoder encoder = SentenceEncoder.load(ModelStore.standard())) {
      Path checkout = Path.of(arguments[0]);
      Path data = Path.of(arguments[2]);
      String part = arguments.length > 3 ? arguments[3] : "";
      Path weights = Files.createDirectories(checkout.resolve(WEIGHTS));
      var table = new ThingTable();
      if (!part.equals("sentences")) {
        var placements = new Placements(data.resolve("placement"), table);
        var commonsense = new CommonsenseTrainer(placements, encoder);
        say(
            placements.rows().size()
                + " names. Cross-validated: "
                + commonsense.crossValidate(table.kinds()));
        commonsense.fit(placements.rows()).write(weights.resolve(CommonsenseHead.FILE));
      }
      if (!part.equals("commonsense")) {
        List<Example> examples =
            Corpus.of(data.resolve("requests"), table, heldOut(checkout), SEED);
        say("Embedding " + examples.size() + " sentences");
        Map<String, float[][]> embeddings =
            Embeddings.of(
                examples.stream().map(Example::sentence).toList(), encoder, Path.of(arguments[1]));
        SentenceTrainer.train(
                examples,
                one -> Objects.requireNonNull(embeddings.get(one.text())),
                new Rules(new Names(table)),
                SEED,
                Train::say)
            .write(weights.resolve(SentenceNetwork.FILE));
      }
      say("Wrote the weights to " + weights);
    } catch (IOException | BadInputException | JacksonException | NumberFormatException e) {
      say("openguide: cannot train: " + e.toString().lines().findFirst().orElse(""));
      System.exit(2);
    }
  }

  static List<String> heldOut(Path checkout) throws IOException {
    return Files.readAllLines(checkout.resolve(HELD_OUT)).stream()
        .map(line -> line.replaceFirst("\\|.*", ""))
        .toList();
  }

  private static void say(String line) {
    System.err.println(line);
  }
}
