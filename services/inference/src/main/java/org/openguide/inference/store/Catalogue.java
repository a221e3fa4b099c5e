package org.openguide.inference.store;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openguide.contracts.BadInputException;

/** The models that OpenGuide uses. */
public final class Catalogue {
  public static final Model DETR =
      new Model(
          "facebook/detr-resnet-50",
          "finds 80 kinds of thing in pictures",
          List.of(
              new Model.File(
                  "model.safetensors",
                  166_587_896,
                  "830f5e2eeaada8c8c8281779dcc8ab12833972eb8514ed0a35be6c1d4420ad81")));

  public static final Model DINO =
      new Model(
          "facebook/dinov2-small",
          "recognises your own things from a few photos",
          List.of(
              new Model.File(
                  "model.safetensors",
                  88_249_960,
                  "ae1e99fcefd534ed978cdeb8326f08030c96e28b7a81ffcbc98a857c84d14be1")));

  public static final Model SIGLIP =
      new Model(
          "google/siglip-base-patch16-224",
          "checks that a thing is what it was taken for",
          List.of(
              new Model.File(
                  "model.safetensors",
                  812_672_320,
                  "2c63cb7d1f2e95ba501893cbb8faeb4ea9a3af295498d35097126228659c2af8"),
              new Model.File(
                  "tokenizer.json",
                  2_399_357,
                  "c6e405cb7c670d56636a9402c81023a55bc6c3c53d89cf02b92f5c5005bfe920")));

  public static final Model MINI_LM =
      new Model(
          "Xenova/all-MiniLM-L6-v2",
          "compares the meanings of words and sentences",
          List.of(
              new Model.File(
                  "onnx/model_quantized.onnx",
                  22_972_370,
                  "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1"),
              new Model.File(
                  "tokenizer.json",
                  711_661,
                  "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0")));

  public static final Model WHISPER =
      new Model(
          "openai/whisper-base",
          "writes down recorded speech",
          List.of(
              new Model.File(
                  "model.safetensors",
                  290_403_936,
                  "07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b"),
              new Model.File(
                  "config.json",
                  1_983,
                  "a153c53883a6799b6f056b4a8d1a515c9926d03994682ba88a7616618d7da0c1"),
              new Model.File(
                  "preprocessor_config.json",
                  184_990,
                  "9b5cd03a36fbb8a627c64d98a5b5b126ead95a77720723944487311f0110b666"),
              new Model.File(
                  "tokenizer.json",
                  2_480_466,
                  "27fc476bfe7f17299480be2273fc0608e4d5a99aba2ab5dec5374b4482d1a566")));

  /** It is large, so it comes only when asked for and is not among {@link #ALL}. */
  public static final Model OWL_VIT =
      new Model(
          "google/owlvit-base-patch32",
          "finds any thing by its name",
          List.of(
              new Model.File(
                  "model.safetensors",
                  612_983_940,
                  "4dbe0399f0b7d7c8dddf1535a98769cc30743bebc877aea681998c8d984ce52b"),
              new Model.File(
                  "preprocessor_config.json",
                  392,
                  "2010d320cd2c68a8bb1de69aaa8f89daf173ef17cc22a30e4baf44b2f0e9bb6e"),
              new Model.File(
                  "vocab.json",
                  1_059_962,
                  "e089ad92ba36837a0d31433e555c8f45fe601ab5c221d4f607ded32d9f7a4349"),
              new Model.File(
                  "merges.txt",
                  524_619,
                  "9fd691f7c8039210e0fced15865466c65820d09b63988b0174bfe25de299051a")));

  public static final List<Model> ALL = List.of(DETR, DINO, MINI_LM, WHISPER, SIGLIP);

  private Catalogue() {}

  /** Finds a model by its name in any letter case, with or without the owner before the slash. */
  public static Model named(String name) {
    String wanted = "/" + name.strip().toLowerCase(Locale.ROOT);
    for (Model model : ALL) {
      if (("/" + model.name().toLowerCase(Locale.ROOT)).endsWith(wanted)) {
        return model;
      }
    }
    throw new BadInputException(
        "no model is called \"%s\"; there are %s, and open-vocabulary"
            .formatted(name, ALL.stream().map(Model::name).collect(Collectors.joining(", "))));
  }
}
