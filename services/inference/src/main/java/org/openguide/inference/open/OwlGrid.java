package org.openguide.inference.open;

/**
 * The patches of a picture, laid in the middle of the 24 by 24 that OWL-ViT was trained on. It was
 * trained on mosaics, so a picture that fills only part of them is read as well, in far less time.
 */
record OwlGrid(int patchesASide) {
  static final int PATCH = 32;
  private static final int FULL = 24;

  /** Returns the row of the position table for the class token, and then for each patch. */
  float[] places() {
    float[] places = new float[1 + patches()];
    for (int patch = 0; patch < patches(); patch++) {
      places[1 + patch] = 1 + row(patch) * FULL + column(patch);
    }
    return places;
  }

  /** Returns each patch's own place and size, as logits of shares of the full grid. */
  float[] anchors() {
    float[] anchors = new float[4 * patches()];
    for (int patch = 0; patch < patches(); patch++) {
      anchors[4 * patch] = logitOfPatches(1 + column(patch));
      anchors[4 * patch + 1] = logitOfPatches(1 + row(patch));
      anchors[4 * patch + 2] = logitOfPatches(1);
      anchors[4 * patch + 3] = logitOfPatches(1);
    }
    return anchors;
  }

  /** Turns centres and sizes from shares of the full grid into shares of the picture. */
  float[] inPicture(float[] boxes) {
    float[] moved = new float[boxes.length];
    for (int i = 0; i < boxes.length; i++) {
      moved[i] = (boxes[i] * FULL - (i % 4 < 2 ? margin() : 0)) / patchesASide;
    }
    return moved;
  }

  int patches() {
    return patchesASide * patchesASide;
  }

  private int row(int patch) {
    return margin() + patch / patchesASide;
  }

  private int column(int patch) {
    return margin() + patch % patchesASide;
  }

  private int margin() {
    return (FULL - patchesASide) / 2;
  }

  private static float logitOfPatches(int patches) {
    double share = (double) patches / FULL;
    return (float) Math.log((share + 1e-4) / (1 - share + 1e-4));
  }
}
