package org.openguide.inference.eyes;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.store.ModelStore;

/** The product's whole perception. Safe to use from several threads. */
public final class Eyes implements Detectors, AutoCloseable {
  private final DetrDetector detr;

  private Eyes(ModelStore store) {
    detr = DetrDetector.load(store);
  }

  public static Eyes open(ModelStore store, Path dataFolder, Consumer<String> notes) {
    return new Eyes(store);
  }

  public Vocabulary vocabulary() {
    return new Vocabulary(DetrDetector.LABELS);
  }

  @Override
  public Detector detectorFor(String home, List<Target> targets) {
    return new NoveltyGate(detr);
  }

  @Override
  public void close() {
    detr.close();
  }
}
