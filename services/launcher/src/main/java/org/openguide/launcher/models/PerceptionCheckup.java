package org.openguide.launcher.models;

import java.util.ArrayList;
import java.util.List;
import org.openguide.contracts.BadInputException;
import org.openguide.gateway.checkup.Finding;
import org.openguide.inference.network.Provider;
import org.openguide.inference.open.OpenModel;
import org.openguide.inference.open.OpenVocabulary;
import org.openguide.inference.store.ModelStore;

/** What {@code doctor} says of the models that see. */
public final class PerceptionCheckup {
  private static final String PROVEN =
      "DETR, DINOv2, SigLIP and Google's OWL-ViT have been measured on their real weights. CLIP and OWL-ViT's ONNX export"
          + " were tested only with stand-ins, and graphics cards not at all";

  private PerceptionCheckup() {}

  public static List<Finding> of(ModelStore store) {
    List<Finding> findings = new ArrayList<>();
    var open = new OpenVocabulary(store);
    String get = "openguide models get " + OpenVocabulary.NAME;
    for (OpenModel model : OpenModel.values()) {
      OpenVocabulary.Status status = open.status(model);
      findings.add(
          switch (status.state()) {
            case READY ->
                Finding.ok("model", status.name() + " is ready: it " + status.selfCheck());
            case FAILED ->
                Finding.warning(
                    "model",
                    status.name() + " is not used: in its self-check it " + status.selfCheck(),
                    "Delete " + status.folder() + " and run: " + get);
            case MISSING ->
                Finding.warning(
                    "model",
                    status.name() + ", which " + model.purpose() + ", is missing",
                    model == OpenModel.OWL_VIT ? OpenVocabulary.OFFER : "It is optional: " + get);
          });
    }
    try {
      findings.add(
          Finding.ok("perception", "it runs on " + Provider.best().device() + ". " + PROVEN));
    } catch (BadInputException fault) {
      findings.add(
          Finding.fault("perception", String.valueOf(fault.getMessage()), "Unset that variable."));
    }
    return findings;
  }
}
