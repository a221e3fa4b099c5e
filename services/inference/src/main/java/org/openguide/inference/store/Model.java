package org.openguide.inference.store;

import java.util.List;

/**
 * A model on the hub, pinned to exact bytes.
 *
 * @param name its name on the hub, such as "facebook/detr-resnet-50"
 * @param purpose what it does for the user, in a few words
 */
public record Model(String name, String purpose, List<File> files) {
  /** One file, by its path within the model's folder. An empty checksum is unknown. */
  public record File(String path, long bytes, String sha256) {}

  public Model {
    files = List.copyOf(files);
  }

  public long bytes() {
    return files.stream().mapToLong(File::bytes).sum();
  }
}
