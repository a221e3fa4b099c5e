package org.openguide.inference.open;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A model that is used only if the user has fetched it, and is pinned by no checksum of ours. */
public enum OpenModel {
  OWL_VIT("Xenova/owlvit-base-patch32", "finds any thing by its name", "onnx/model.onnx"),
  CLIP(
      "Xenova/clip-vit-base-patch32",
      "judges where to look, and checks what was found",
      "onnx/text_model.onnx onnx/vision_model.onnx");

  private final String hubName;
  private final String purpose;
  private final String networks;

  OpenModel(String hubName, String purpose, String networks) {
    this.hubName = hubName;
    this.purpose = purpose;
    this.networks = networks;
  }

  public String hubName() {
    return hubName;
  }

  public String purpose() {
    return purpose;
  }

  List<String> files() {
    return List.of((Preprocessor.FILE + " tokenizer.json " + networks).split(" ", -1));
  }

  /** CLIP's folder on the hub has a model.onnx too. */
  boolean isIn(Path folder) {
    return files().stream().allMatch(file -> Files.isRegularFile(folder.resolve(file)))
        && (this == CLIP || !CLIP.isIn(folder));
  }

  SelfCheck.Result check(Path folder) {
    try {
      if (this == CLIP) {
        try (var clip = new Clip(folder)) {
          return SelfCheck.of(clip);
        }
      }
      try (var owl = new OwlVit(folder)) {
        return SelfCheck.of(owl);
      }
    } catch (RuntimeException fault) {
      return new SelfCheck.Result(
          false,
          "did not run ("
              + String.valueOf(fault.getMessage()).replaceAll("\\s+", " ").strip()
              + ")");
    }
  }
}
