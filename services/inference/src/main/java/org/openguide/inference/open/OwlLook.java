package org.openguide.inference.open;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.detection.Boxes;

/** What OWL-ViT said of one picture: a box for each patch, and how well each text suits it. */
final class OwlLook {
  private static final double SAME_BOX = 0.4;

  private final List<String> texts;
  private final float[] logits;
  private final List<PixelBox> boxes;

  OwlLook(OwlNetwork.Answer answer, List<String> texts, ColourImage image) {
    this.texts = texts;
    logits = answer.logits();
    boxes =
        IntStream.range(0, answer.boxes().length / 4)
            .mapToObj(patch -> Boxes.decode(answer.boxes(), patch, image))
            .toList();
  }

  /** Returns each patch's box, labelled with whichever of these texts suits it, best first. */
  List<Detection> bestOf(List<String> wanted) {
    int[] columns = wanted.stream().mapToInt(texts::indexOf).toArray();
    List<Detection> found = new ArrayList<>();
    for (int patch = 0; patch < boxes.size() && columns.length > 0; patch++) {
      int best = columns[0];
      for (int column : columns) {
        best = score(patch, column) > score(patch, best) ? column : best;
      }
      found.add(new Detection(texts.get(best), score(patch, best), boxes.get(patch), null));
    }
    found.sort(Comparator.comparingDouble(Detection::score).reversed());
    return found;
  }

  /** Returns how well a text suits another detector's box, or 0 if no patch drew that box. */
  double scoreAt(PixelBox box, String text) {
    return 1 / (1 + Math.exp(-logitAt(box, text)));
  }

  double logitAt(PixelBox box, String text) {
    int column = texts.indexOf(text);
    return IntStream.range(0, boxes.size())
        .filter(patch -> boxes.get(patch).overlap(box) > SAME_BOX)
        .mapToDouble(patch -> logits[patch * texts.size() + column])
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private double score(int patch, int column) {
    return 1 / (1 + Math.exp(-logits[patch * texts.size() + column]));
  }
}
