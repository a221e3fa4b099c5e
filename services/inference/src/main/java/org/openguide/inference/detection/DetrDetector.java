package org.openguide.inference.detection;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.Network;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;

/** facebook/detr-resnet-50, which knows COCO's 80 classes. */
public final class DetrDetector implements Detector, AutoCloseable {
  /** Every label that this detector can give, known without loading it. */
  public static final Set<String> LABELS = CocoLabels.ALL;

  // Larger pictures are slower and no better; much smaller ones leave too few tokens.
  private static final int MIN_PIXELS = 480 * 360;
  private static final int MAX_PIXELS = 640 * 480;
  private static final int MAX_SIDE = 1333;

  private final Network network;

  private DetrDetector(Network network) {
    this.network = network;
  }

  /**
   * Loads the model, downloading it on first use.
   *
   * @throws org.openguide.inference.store.ModelUnavailableException if it cannot be had
   */
  public static DetrDetector load(ModelStore store) {
    return new DetrDetector(
        DetrGraph.load(store.fetch(Catalogue.DETR).resolve("model.safetensors")));
  }

  @Override
  public List<Detection> detect(ColourImage image, double minScore) {
    return Tiles.detect(image, tile -> detectAtOnce(tile, minScore));
  }

  @Override
  public Set<String> labels() {
    return LABELS;
  }

  private List<Detection> detectAtOnce(ColourImage image, double minScore) {
    ColourImage input = fitted(image);
    int rows = Math.ceilDiv(input.height(), DetrGraph.STRIDE);
    int columns = Math.ceilDiv(input.width(), DetrGraph.STRIDE);
    return network.run(
        tensors ->
            new NDList(
                Network.named(
                    "pixels",
                    tensors.create(
                        Pixels.planes(input, Pixels.IMAGENET_MEAN, Pixels.IMAGENET_DEVIATION),
                        new Shape(1, 3, input.height(), input.width()))),
                Network.named(
                    "positions",
                    tensors.create(
                        DetrGraph.positions(rows, columns),
                        new Shape(1, (long) rows * columns, DetrGraph.WIDTH)))),
        outputs ->
            decode(outputs.get(0).toFloatArray(), outputs.get(1).toFloatArray(), image, minScore));
  }

  private static ColourImage fitted(ColourImage image) {
    double pixels = image.rgb().length;
    boolean fits = pixels >= MIN_PIXELS && pixels <= MAX_PIXELS;
    double scale =
        Math.min(
            fits ? 1 : Math.sqrt(MAX_PIXELS / pixels),
            (double) MAX_SIDE / Math.max(image.width(), image.height()));
    return Pixels.resized(
        image,
        Math.max(DetrGraph.STRIDE, (int) Math.round(image.width() * scale)),
        Math.max(DetrGraph.STRIDE, (int) Math.round(image.height() * scale)));
  }

  private static List<Detection> decode(
      float[] scores, float[] boxes, ColourImage image, double minScore) {
    List<Detection> found = new ArrayList<>();
    for (int query = 0; query < DetrGraph.QUERIES; query++) {
      int row = query * DetrGraph.CLASSES;
      int best = 1;
      for (int id = 2; id < CocoLabels.BY_ID.size(); id++) {
        if (scores[row + id] > scores[row + best] && !CocoLabels.BY_ID.get(id).isEmpty()) {
          best = id;
        }
      }
      if (scores[row + best] >= minScore) {
        PixelBox box = shareOfImage(boxes, 4 * query).scaled(image.width(), image.height());
        found.add(new Detection(CocoLabels.BY_ID.get(best), scores[row + best], box, null));
      }
    }
    return found;
  }

  private static PixelBox shareOfImage(float[] centresAndSizes, int at) {
    double x = centresAndSizes[at];
    double y = centresAndSizes[at + 1];
    double halfWidth = centresAndSizes[at + 2] / 2.0;
    double halfHeight = centresAndSizes[at + 3] / 2.0;
    return new PixelBox(
        Math.max(0, x - halfWidth),
        Math.max(0, y - halfHeight),
        Math.min(1, x + halfWidth),
        Math.min(1, y + halfHeight));
  }

  @Override
  public void close() {
    network.close();
  }
}
