package org.openguide.inference.eyes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Opinion;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.language.ThingProfile;

/** Spares the models the frames that show nothing new, as when the robot stands still. */
final class NoveltyGate implements Detector {
  private final Detector models;
  private final Map<Double, Recall<List<Detection>>> byMinScore = new ConcurrentHashMap<>();
  private final Recall<Optional<SceneCues>> cues = new Recall<>();

  NoveltyGate(Detector models) {
    this.models = models;
  }

  @Override
  public List<Detection> detect(ColourImage image, double minScore) {
    return byMinScore
        .computeIfAbsent(minScore, _ -> new Recall<>())
        .answer(image, fresh -> models.detect(fresh, minScore));
  }

  @Override
  public Optional<SceneCues> cues(ColourImage image) {
    return cues.answer(image, models::cues);
  }

  @Override
  public Set<String> labels() {
    return models.labels();
  }

  @Override
  public boolean givesOpinions() {
    return models.givesOpinions();
  }

  @Override
  public boolean givesOpinionsOnAnything() {
    return models.givesOpinionsOnAnything();
  }

  @Override
  public Opinion opinionOf(ColourImage image, Detection found, ThingProfile kind) {
    return models.opinionOf(image, found, kind);
  }

  @Override
  public Detector closed() {
    Detector closed = models.closed();
    return closed.equals(models) ? this : new NoveltyGate(closed);
  }

  @Override
  public Detector unchecked() {
    return new NoveltyGate(models.unchecked());
  }
}
