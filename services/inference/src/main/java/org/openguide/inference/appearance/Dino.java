package org.openguide.inference.appearance;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.inference.image.Pixels;
import org.openguide.inference.network.FloatArithmetic;
import org.openguide.inference.network.Int8Arithmetic;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.OnnxGraph;
import org.openguide.inference.network.Provider;
import org.openguide.inference.network.Ranges;
import org.openguide.inference.network.Vectors;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;

/** facebook/dinov2-small. Safe to call from several threads. */
public final class Dino implements AutoCloseable {
  /** Each feature describes a square of this many pixels a side. */
  public static final int PATCH = 14;

  /** A crop is described at about this many patches a side. More tell things apart no better. */
  private static final int CROP_PATCHES = 8;

  private static final double MAX_ASPECT = 16;

  private final Network network;

  private Dino(Network network) {
    this.network = network;
  }

  /**
   * Loads the model, downloading it on first use.
   *
   * @throws org.openguide.inference.store.ModelUnavailableException if it cannot be had
   */
  public static Dino load(ModelStore store) {
    Provider provider = Provider.best();
    return load(store, provider, Int8Arithmetic.suitsTransformers(weights(store), provider));
  }

  static Dino load(ModelStore store, Provider provider, boolean inIntegers) {
    var graph = new OnnxGraph(weights(store));
    DinoGraph.write(
        graph,
        inIntegers
            ? new Int8Arithmetic(graph, new Ranges(Map.of()), Int8Arithmetic.FULL_BITS)
            : new FloatArithmetic(graph));
    return new Dino(graph.load(inIntegers ? "dinov2-int8" : "dinov2", provider));
  }

  /** Scales a picture to whole patches, about as many as a square with this side has. */
  public static ColourImage fitted(ColourImage image, double patchesASide) {
    double stretch =
        Math.sqrt(Math.clamp((double) image.width() / image.height(), 1 / MAX_ASPECT, MAX_ASPECT));
    return Pixels.resized(
        image,
        PATCH * (int) Math.max(2, Math.round(patchesASide * stretch)),
        PATCH * (int) Math.max(2, Math.round(patchesASide / stretch)));
  }

  /** Describes a picture that is all one thing. */
  public Features ofCrop(ColourImage crop) {
    return of(fitted(crop, CROP_PATCHES));
  }

  /** Describes a picture whose sides are whole patches. */
  public Features of(ColourImage image) {
    float[] tokens = tokens(image);
    float[][] vectors = new float[tokens.length / DinoGraph.WIDTH][];
    Arrays.setAll(
        vectors,
        i ->
            Vectors.unit(
                Arrays.copyOfRange(tokens, i * DinoGraph.WIDTH, (i + 1) * DinoGraph.WIDTH)));
    return new Features(image, vectors[0], List.of(vectors).subList(1, vectors.length));
  }

  float[] tokens(ColourImage image) {
    float[] planes = Pixels.planes(image, Pixels.IMAGENET_MEAN, Pixels.IMAGENET_DEVIATION);
    return network.run(
        tensors ->
            new NDList(
                Network.named(
                    "pixels",
                    tensors.create(planes, new Shape(1, 3, image.height(), image.width())))),
        outputs -> outputs.getFirst().toFloatArray());
  }

  private static Path weights(ModelStore store) {
    return store.fetch(Catalogue.DINO).resolve("model.safetensors");
  }

  @Override
  public void close() {
    network.close();
  }
}
