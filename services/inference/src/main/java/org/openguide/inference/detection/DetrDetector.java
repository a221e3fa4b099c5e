package org.openguide.inference.detection;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.FloatArithmetic;
import org.openguide.inference.network.Int8Arithmetic;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.OnnxGraph;
import org.openguide.inference.network.Provider;
import org.openguide.inference.network.Ranges;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;

/** facebook/detr-resnet-50, which knows COCO's 80 classes. */
public final class DetrDetector implements Detector, AutoCloseable {
  /** Every label that this detector can give, known without loading it. */
  public static final Set<String> LABELS = CocoLabels.ALL;

  static final String RANGES = "detr-ranges.txt";

  // Larger pictures are slower and no better; much smaller ones leave too few tokens.
  private static final int MIN_PIXELS = 480 * 360;
  private static final int MAX_PIXELS = 640 * 480;
  private static final int MAX_SIDE = 1333;

  /** Without VNNI, integers are less than twice as fast as floats, so less is looked at. */
  private static final int MAX_PIXELS_WITHOUT_VNNI = 576 * 432;

  /** A crop is mostly one thing, which needs fewer pixels than a room. */
  private static final int CROP_PIXELS = 352 * 352;

  private static final double SAME_BOX = 0.5;

  private final Network network;
  private final String setUp;
  private final int maxPixels;

  private DetrDetector(Network network, String setUp, int maxPixels) {
    this.setUp = setUp;
    this.network = network;
    this.maxPixels = maxPixels;
  }

  /**
   * Loads the model, downloading it on first use. It runs in floats on a graphics card, and else in
   * 8-bit integers if the processor multiplies those exactly.
   *
   * @throws org.openguide.inference.store.ModelUnavailableException if it cannot be had
   */
  public static DetrDetector load(ModelStore store) {
    Path weights = weights(store);
    Provider provider = Provider.best();
    OptionalInt bits =
        provider == Provider.CPU ? Int8Arithmetic.weightBitsHere(weights) : OptionalInt.empty();
    if (bits.isEmpty()) {
      return inFloats(weights, provider);
    }
    var graph = new OnnxGraph(weights);
    var integers =
        new Int8Arithmetic(graph, Ranges.read(DetrDetector.class, RANGES), bits.getAsInt());
    boolean hasVnni = bits.getAsInt() == Int8Arithmetic.FULL_BITS;
    DetrGraph.write(graph, integers, hasVnni ? new FloatArithmetic(graph) : integers);
    return new DetrDetector(
        graph.load("detr-int8", provider),
        bits.getAsInt() + "-bit integers on the processor",
        hasVnni ? MAX_PIXELS : MAX_PIXELS_WITHOUT_VNNI);
  }

  /** Loads the model as its makers run it, in 32-bit floats on the processor. */
  public static DetrDetector reference(ModelStore store) {
    return inFloats(weights(store), Provider.CPU);
  }

  /** Says how and where it computes, such as "8-bit integers on the processor". */
  public String setUp() {
    return setUp;
  }

  static Path weights(ModelStore store) {
    return store.fetch(Catalogue.DETR).resolve("model.safetensors");
  }

  private static DetrDetector inFloats(Path weights, Provider provider) {
    var graph = new OnnxGraph(weights);
    var floats = new FloatArithmetic(graph);
    DetrGraph.write(graph, floats, floats);
    Network network = graph.load("detr", provider);
    return new DetrDetector(network, "32-bit floats on " + network.provider().device(), MAX_PIXELS);
  }

  @Override
  public List<Detection> detect(ColourImage image, double minScore) {
    return Tiles.detect(image, tile -> detectAtOnce(tile, minScore));
  }

  @Override
  public Set<String> labels() {
    return LABELS;
  }

  /** Returns a label's best score among the boxes that match this one, whatever else suits them. */
  public double scoreInCrop(ColourImage crop, PixelBox box, String label) {
    int id = CocoLabels.BY_ID.indexOf(label);
    ColourImage input = scaled(crop, Math.sqrt((double) CROP_PIXELS / crop.rgb().length));
    return network.run(
        tensors -> inputs(input, tensors),
        outputs -> {
          float[] scores = outputs.get(0).toFloatArray();
          float[] boxes = outputs.get(1).toFloatArray();
          return IntStream.range(0, DetrGraph.QUERIES)
              .filter(query -> Boxes.decode(boxes, query, crop).overlap(box) > SAME_BOX)
              .mapToDouble(query -> scores[query * DetrGraph.CLASSES + id])
              .max()
              .orElse(0);
        });
  }

  private List<Detection> detectAtOnce(ColourImage image, double minScore) {
    return network.run(
        tensors -> inputs(fitted(image), tensors),
        outputs ->
            decode(outputs.get(0).toFloatArray(), outputs.get(1).toFloatArray(), image, minScore));
  }

  static NDList inputs(ColourImage input, NDManager tensors) {
    int rows = Math.ceilDiv(input.height(), DetrGraph.STRIDE);
    int columns = Math.ceilDiv(input.width(), DetrGraph.STRIDE);
    return new NDList(
        Network.named(
            "pixels",
            tensors.create(
                Pixels.planes(input, Pixels.IMAGENET_MEAN, Pixels.IMAGENET_DEVIATION),
                new Shape(1, 3, input.height(), input.width()))),
        Network.named(
            "positions",
            tensors.create(
                DetrGraph.positions(rows, columns),
                new Shape(1, (long) rows * columns, DetrGraph.WIDTH))));
  }

  private ColourImage fitted(ColourImage image) {
    double pixels = image.rgb().length;
    boolean fits = pixels >= MIN_PIXELS && pixels <= maxPixels;
    return scaled(image, fits ? 1 : Math.sqrt(maxPixels / pixels));
  }

  private static ColourImage scaled(ColourImage image, double wanted) {
    double scale = Math.min(wanted, (double) MAX_SIDE / Math.max(image.width(), image.height()));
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
        PixelBox box = Boxes.decode(boxes, query, image);
        found.add(new Detection(CocoLabels.BY_ID.get(best), scores[row + best], box, null));
      }
    }
    return found;
  }

  @Override
  public void close() {
    network.close();
  }
}
