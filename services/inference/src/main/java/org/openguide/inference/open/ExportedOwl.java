package org.openguide.inference.open;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.Shape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.openguide.inference.network.Network;
import org.openguide.inference.network.Provider;

/** OWL-ViT as one ONNX file, which reads the texts afresh with each picture. */
final class ExportedOwl implements OwlNetwork {
  private final Network network;

  ExportedOwl(Path onnxFile) {
    network = Network.load(onnxFile, Provider.best());
  }

  @Override
  public Answer ask(float[] planes, int side, List<long[]> texts) {
    long[] ids = new long[texts.size() * TOKENS];
    long[] mask = new long[ids.length];
    for (int text = 0; text < texts.size(); text++) {
      long[] tokens = texts.get(text);
      System.arraycopy(tokens, 0, ids, text * TOKENS, tokens.length);
      Arrays.fill(mask, text * TOKENS, text * TOKENS + tokens.length, 1);
    }
    var rows = new Shape(texts.size(), TOKENS);
    return network.run(
        tensors ->
            new NDList(
                Network.named("input_ids", tensors.create(ids, rows)),
                Network.named("attention_mask", tensors.create(mask, rows)),
                Network.named("pixel_values", tensors.create(planes, new Shape(1, 3, side, side)))),
        outputs ->
            new Answer(Network.output(outputs, "logits"), Network.output(outputs, "pred_boxes")));
  }

  @Override
  public void close() {
    network.close();
  }
}
