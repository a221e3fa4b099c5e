package org.openguide.inference.open;

import java.util.List;

/** OWL-ViT's arithmetic, apart from how pictures and texts are prepared and boxes read. */
interface OwlNetwork extends AutoCloseable {
  /** No text has more tokens. */
  int TOKENS = 16;

  /**
   * What the network says of each patch.
   *
   * @param logits [patches, texts]
   * @param boxes [patches, 4]: centre and size, as shares of the picture
   */
  @SuppressWarnings("ArrayRecordComponent") // Read once, and never compared.
  record Answer(float[] logits, float[] boxes) {}

  /** Takes the three planes of a square picture, and each text's tokens without padding. */
  Answer ask(float[] planes, int side, List<long[]> texts);

  /** Returns the side at which a crop is best shown, given that of a whole picture. */
  default int cropSide(int side) {
    return side;
  }

  @Override
  void close();
}
