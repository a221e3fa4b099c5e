package org.openguide.training.shapes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openguide.contracts.BadInputException;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import org.openguide.training.shapes.ShapeExamples.Example;

/** {@code ./openguide train shapes HOMES}: rebuilds the shape judge's weights in the checkout. */
public final class TrainShapes {
  private static final String WEIGHTS =
      "service-mapping/src/main/resources/org/openguide/mapping/objects/shapes.weights";

  /** The benchmarks report on the homes after these. */
  private static final int TUNING_HOMES = 30;

  private static final int HELD_OUT_FROM = 26;
  private static final int VIEWS_OF_A_HOME = 1600;
  private static final int STEPS = 6000;
  private static final long SEED = 1;

  private TrainShapes() {}

  /** Takes the checkout and a file of ProcTHOR homes. */
  public static void main(String[] arguments) {
    // With a limit, JavaCPP asks the system how much memory is in use at every allocation.
    System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
    System.setProperty("org.bytedeco.javacpp.maxbytes", "0");
    try {
      SortedMap<Integer, Home> homes =
          Homes.read(
              arguments[1],
              IntStream.range(0, TUNING_HOMES).boxed().collect(Collectors.toSet()),
              null);
      List<Example> learnt = examples(homes.headMap(HELD_OUT_FROM));
      List<Example> heldOut = examples(homes.tailMap(HELD_OUT_FROM));
      var trainer = new ShapeTrainer(learnt, STEPS, SEED);
      trainer.write(Path.of(arguments[0]).resolve(WEIGHTS));
      System.err.printf(
          Locale.ROOT,
          "Learnt from %d simulated shapes. Of %d in other homes, %.3f are things, and %.3f are"
              + " judged rightly.%n",
          learnt.size(),
          heldOut.size(),
          heldOut.stream().filter(Example::isThing).count() / (double) heldOut.size(),
          trainer.accuracy(heldOut));
    } catch (IOException | BadInputException e) {
      System.err.println("openguide: cannot train: " + e.getMessage());
      System.exit(2);
    }
  }

  private static List<Example> examples(Map<Integer, Home> homes) {
    return List.copyOf(homes.entrySet()).parallelStream()
        .flatMap(
            home ->
                ShapeExamples.in(home.getValue(), VIEWS_OF_A_HOME, SEED + home.getKey()).stream())
        .toList();
  }
}
