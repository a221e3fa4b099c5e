package org.openguide.inference.network;

import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtProvider;
import ai.onnxruntime.OrtSession;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;

/** What ONNX Runtime computes on. */
public enum Provider {
  CUDA(OrtProvider.CUDA),
  ROCM(OrtProvider.ROCM),
  DIRECTML(OrtProvider.DIRECT_ML),
  CPU(OrtProvider.CPU),
  /** Only on request: it splits a network whose input size varies into many slow parts. */
  COREML(OrtProvider.CORE_ML);

  private static final String VARIABLE = "OPENGUIDE_PROVIDER";

  private final OrtProvider name;

  Provider(OrtProvider name) {
    this.name = name;
  }

  /** Returns the one that the user chose, else the first that the installed runtime has. */
  public static Provider best() {
    return choose(
        System.getenv().getOrDefault(VARIABLE, ""), OrtEnvironment.getAvailableProviders());
  }

  static Provider choose(String wanted, Set<OrtProvider> available) {
    List<Provider> usable =
        Stream.of(values()).filter(each -> available.contains(each.name)).toList();
    return usable.stream()
        .filter(each -> wanted.isBlank() || each.name().equalsIgnoreCase(wanted.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is \"%s\", but this ONNX Runtime has only %s"
                        .formatted(VARIABLE, wanted, usable)));
  }

  public String device() {
    return this == CPU ? "the processor" : name();
  }

  void addTo(OrtSession.SessionOptions options) throws OrtException {
    switch (this) {
      case CUDA -> options.addCUDA();
      case ROCM -> options.addROCM();
      case DIRECTML -> options.addDirectML(0);
      case COREML -> options.addCoreML();
      case CPU -> {}
    }
  }
}
