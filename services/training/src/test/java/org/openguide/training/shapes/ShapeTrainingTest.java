package org.openguide.training.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.mapping.objects.SmallShapes;
import org.openguide.simulator.load.Homes;
import org.openguide.training.shapes.ShapeExamples.Example;

class ShapeTrainingTest {
  @Test
  void whatIsLearntInOneHomeHoldsInAnotherAndFitsTheBundledWeights(@TempDir Path folder)
      throws IOException {
    List<Example> unseen = ShapeExamples.in(Homes.open("studio", null), 100, 2);
    double things = unseen.stream().filter(Example::isThing).count() / (double) unseen.size();

    var trainer =
        new ShapeTrainer(ShapeExamples.in(Homes.open("family-house", null), 400, 1), 80, 1);
    trainer.write(folder.resolve("weights"));

    assertThat(trainer.accuracy(unseen)).isGreaterThan(Math.max(things, 1 - things) + 0.03);
    try (InputStream bundled = SmallShapes.class.getResourceAsStream("shapes.weights")) {
      assertThat(folder.resolve("weights")).hasSize(bundled.readAllBytes().length);
    }
  }
}
