package org.openguide.inference.open;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A model that is used only if the user has fetched it. */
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

  /** Returns the name of its ONNX export. */
  public String hubName() {
    return hubName;
  }

  public String purpose() {
    return purpose;
  }

  List<String> files() {
    return List.of((Preprocessor.FILE + " tokenizer.json " + networks).split(" ", -1));
  }

  /** Returns the names under which the hub has it, the preferred one first. */
  public List<String> hubNames() {
    return editions().stream().map(Edition::hubName).toList();
  }

  List<Edition> editions() {
    var export = new Edition(hubName, files(), null);
    return this == OWL_VIT ? List.of(Edition.OWL_VIT_WEIGHTS, export) : List.of(export);
  }

  /** CLIP's folder on the hub has a model.onnx too. */
  Optional<Edition> editionIn(Path folder) {
    return this != CLIP && CLIP.editionIn(folder).isPresent()
        ? Optional.empty()
        : editions().stream().filter(edition -> edition.isIn(folder)).findFirst();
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
