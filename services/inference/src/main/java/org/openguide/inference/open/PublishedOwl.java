package org.openguide.inference.open;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openguide.inference.network.FloatArithmetic;
import org.openguide.inference.network.Int8Arithmetic;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.OnnxGraph;
import org.openguide.inference.network.Provider;
import org.openguide.inference.network.Ranges;
import org.openguide.inference.network.Vectors;

/** OWL-ViT on the weights that Google publishes. Each text is read only once. */
final class PublishedOwl implements OwlNetwork {
  private static final int TEXTS_KEPT = 4096;

  private final Map<List<Long>, float[]> queries = new ConcurrentHashMap<>();
  private final Network textNetwork;
  private final Network pictureNetwork;

  PublishedOwl(Path weights, boolean mayUseIntegers) {
    Provider provider = Provider.best();
    boolean inIntegers = mayUseIntegers && Int8Arithmetic.suitsTransformers(weights, provider);
    var text = new OnnxGraph(weights);
    OwlGraph.writeText(text);
    var picture = new OnnxGraph(weights);
    OwlGraph.writePicture(
        picture,
        inIntegers
            ? new Int8Arithmetic(picture, new Ranges(Map.of()), Int8Arithmetic.FULL_BITS)
            : new FloatArithmetic(picture));
    pictureNetwork = picture.load("owlvit-picture", provider);
    textNetwork = text.load("owlvit-text", Provider.CPU);
  }

  @Override
  public Answer ask(float[] planes, int side, List<long[]> texts) {
    if (queries.size() > TEXTS_KEPT) {
      queries.clear();
    }
    float[] asked = new float[texts.size() * OwlGraph.TEXT_WIDTH];
    for (int text = 0; text < texts.size(); text++) {
      float[] query =
          queries.computeIfAbsent(Arrays.stream(texts.get(text)).boxed().toList(), this::read);
      System.arraycopy(query, 0, asked, text * query.length, query.length);
    }
    var grid = new OwlGrid(side / OwlGrid.PATCH);
    return pictureNetwork.run(
        tensors ->
            new NDList(
                Network.named("pixels", tensors.create(planes, new Shape(1, 3, side, side))),
                Network.named("places", tensors.create(grid.places())),
                Network.named(
                    "anchors", tensors.create(grid.anchors(), new Shape(grid.patches(), 4))),
                Network.named(
                    "queries",
                    tensors.create(asked, new Shape(texts.size(), OwlGraph.TEXT_WIDTH)))),
        outputs ->
            new Answer(
                Network.output(outputs, "logits"),
                grid.inPicture(Network.output(outputs, "boxes"))));
  }

  /** A quarter of the patches judge a crop as well as all of them. */
  @Override
  public int cropSide(int side) {
    return side / 2;
  }

  /**
   * The last token stands for the text. It attends only backwards, so the padding needs no mask.
   */
  private float[] read(List<Long> tokens) {
    float[] ids = new float[TOKENS];
    for (int i = 0; i < tokens.size(); i++) {
      ids[i] = tokens.get(i);
    }
    int end = tokens.size() * OwlGraph.TEXT_WIDTH;
    return textNetwork.run(
        tensors -> new NDList(Network.named("ids", tensors.create(ids, new Shape(1, TOKENS)))),
        outputs ->
            Vectors.unit(
                Arrays.copyOfRange(
                    Network.output(outputs, "tokens"), end - OwlGraph.TEXT_WIDTH, end)));
  }

  @Override
  public void close() {
    textNetwork.close();
    pictureNetwork.close();
  }
}
