package org.openguide.inference.eyes;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Detectors;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.search.Vocabulary;
import org.openguide.contracts.teaching.TeachingService;
import org.openguide.inference.appearance.Dino;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.open.Clip;
import org.openguide.inference.open.OpenModel;
import org.openguide.inference.open.OpenVocabulary;
import org.openguide.inference.open.OwlVit;
import org.openguide.inference.open.Siglip;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import org.openguide.inference.teaching.Teaching;

/**
 * The product's whole perception: DETR, SigLIP, taught things, and the open-vocabulary models if
 * they have passed their self-check. Each model loads on first use. Safe to use from several
 * threads.
 */
public final class Eyes implements Detectors, AutoCloseable {
  private final List<OnDemand<?>> loaded = new ArrayList<>();
  private final Consumer<String> notes;
  private final OnDemand<Dino> dino;
  private final SearchDetector.Models models;
  private boolean hasOffered;

  private Eyes(ModelStore store, Path dataFolder, Consumer<String> notes) {
    this.notes = notes;
    var open = new OpenVocabulary(store);
    dino = onDemand(() -> Dino.load(store), Dino::close);
    models =
        new SearchDetector.Models(
            onDemand(() -> DetrDetector.load(store), DetrDetector::close),
            new Teaching(dataFolder, dino, InstantSource.system()),
            onDemand(() -> siglipIfItCanBeHad(store), siglip -> siglip.ifPresent(Siglip::close)),
            ifTrusted(open.status(OpenModel.OWL_VIT), OwlVit::new, OwlVit::close),
            ifTrusted(open.status(OpenModel.CLIP), Clip::new, Clip::close));
  }

  /**
   * Downloads nothing yet.
   *
   * @param notes hears what the user should know of the models
   */
  public static Eyes open(ModelStore store, Path dataFolder, Consumer<String> notes) {
    return new Eyes(store, dataFolder, notes);
  }

  /**
   * Loads now what every frame needs, so that a fault shows before a robot moves.
   *
   * @throws ModelUnavailableException if a model cannot be had
   */
  public void warmUp(String home) {
    for (OnDemand<?> model : loaded) {
      if (!model.equals(dino)) {
        var _ = model.get();
      }
    }
    if (!models.teaching().things(home).isEmpty()) {
      var _ = models.teaching().finder(home);
    }
  }

  /** Says what cannot be seen without the open-vocabulary models, once, if they are absent. */
  public synchronized void offerOpenVocabulary() {
    if (models.owl() == null && !hasOffered) {
      hasOffered = true;
      notes.accept(OpenVocabulary.OFFER);
    }
  }

  public Vocabulary vocabulary() {
    return new Vocabulary(SearchDetector.KINDS, models.owl() != null, models.teaching()::things);
  }

  @Override
  public Detector detectorFor(String home, List<Target> targets) {
    return new NoveltyGate(new SearchDetector(models, home, targets));
  }

  public TeachingService teaching() {
    return models.teaching();
  }

  @Override
  public void close() {
    loaded.forEach(OnDemand::close);
  }

  /** A search with weaker checks is better than none, if the user knows of it. */
  private Optional<Siglip> siglipIfItCanBeHad(ModelStore store) {
    try {
      return Optional.of(new Siglip(store.fetch(Catalogue.SIGLIP)));
    } catch (ModelUnavailableException fault) {
      notes.accept(
          "Going on without SigLIP, so I will more often take a look-alike for what you seek: "
              + fault.getMessage());
      return Optional.empty();
    }
  }

  private <T> @Nullable Supplier<T> ifTrusted(
      OpenVocabulary.Status status, Function<Path, T> loader, Consumer<T> closer) {
    if (status.state() == OpenVocabulary.State.FAILED) {
      notes.accept(
          status.name() + " is not used: in its self-check it " + status.selfCheck() + ".");
    }
    return status.state() == OpenVocabulary.State.READY
        ? onDemand(() -> loader.apply(status.folder()), closer)
        : null;
  }

  private <T> OnDemand<T> onDemand(Supplier<T> loader, Consumer<T> closer) {
    var model = new OnDemand<>(loader, closer);
    loaded.add(model);
    return model;
  }
}
