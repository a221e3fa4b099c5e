package org.openguide.inference.eyes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Detector;
import org.openguide.contracts.camera.Opinion;
import org.openguide.contracts.camera.PixelBox;
import org.openguide.contracts.camera.SceneCues;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.teaching.TaughtNames;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.inference.detection.DetrDetector;
import org.openguide.inference.open.Clip;
import org.openguide.inference.open.NamedThings;
import org.openguide.inference.open.Opinions;
import org.openguide.inference.open.OwlVit;
import org.openguide.inference.open.Siglip;
import org.openguide.inference.teaching.Teaching;

/** Runs the models that one search needs, and joins their answers. */
final class SearchDetector implements Detector {
  /** What can be named with neither teaching nor the open-vocabulary models. */
  static final Set<String> KINDS =
      Stream.concat(DetrDetector.LABELS.stream(), NarrowerKinds.LABELS.stream())
          .collect(Collectors.toUnmodifiableSet());

  /** From here DETR's box counts as a name put to something. */
  private static final double NAMED_FROM = 0.5;

  private static final double SAME_BOX = 0.4;
  private static final int MOST_SECOND_OPINIONS = 4;

  /** The models, of which SigLIP and the open-vocabulary ones may be absent. */
  record Models(
      Supplier<DetrDetector> detr,
      Teaching teaching,
      Supplier<Optional<Siglip>> siglip,
      @Nullable Supplier<OwlVit> owl,
      @Nullable Supplier<Clip> clip) {}

  private final Models models;
  private final String home;
  private final List<Target> targets;

  /** Whether OWL-ViT looks at the whole picture even if only to correct DETR. */
  private final boolean checksItself;

  SearchDetector(Models models, String home, List<Target> targets) {
    this(models, home, targets, true);
  }

  private SearchDetector(Models models, String home, List<Target> targets, boolean checksItself) {
    this.checksItself = checksItself;
    this.models = models;
    this.home = home;
    this.targets = List.copyOf(targets);
  }

  @Override
  public List<Detection> detect(ColourImage image, double minScore) {
    Set<String> taught = taughtLabels();
    List<Target> kinds =
        targets.stream().filter(target -> !TaughtThing.isLabel(target.profile().name())).toList();
    List<Detection> common = models.detr().get().detect(image, Math.min(minScore, NAMED_FROM));
    List<Detection> found = new ArrayList<>(byKind(image, minScore, common, kinds));
    if (models.clip() != null) {
      askAgain(new Opinions(models.clip().get()), image, found, kinds);
    }
    // A thing that is known by sight is not reported a second time by its kind.
    List<Detection> own = findTaught(image, taught, common);
    found.removeIf(
        each -> own.stream().anyMatch(thing -> thing.box().overlap(each.box()) > SAME_BOX));
    found.addAll(own);
    return found.stream()
        .filter(each -> each.score() >= minScore)
        .sorted(Comparator.comparingDouble(Detection::score).reversed())
        .toList();
  }

  @Override
  public Optional<SceneCues> cues(ColourImage image) {
    return Optional.ofNullable(models.clip())
        .map(clip -> new Opinions(clip.get()).cues(image, targets));
  }

  @Override
  public Set<String> labels() {
    Set<String> labels = new TreeSet<>(KINDS);
    labels.addAll(wanted(taughtLabels()));
    if (models.owl() != null) {
      targets.forEach(target -> labels.add(target.profile().name()));
    }
    return labels;
  }

  @Override
  public boolean givesOpinions() {
    return true;
  }

  @Override
  public boolean givesOpinionsOnAnything() {
    return models.siglip().get().isPresent();
  }

  /** OWL-ViT doubles the cost, which only a target is worth. */
  @Override
  public Opinion opinionOf(ColourImage image, Detection found, ThingProfile kind) {
    boolean isTarget = targets.stream().anyMatch(each -> each.profile().isCalled(found.label()));
    Siglip siglip = models.siglip().get().orElse(null);
    return new Scrutiny(models.detr(), isTarget || siglip == null ? models.owl() : null, siglip)
        .on(image, found, kind);
  }

  @Override
  public Detector closed() {
    return models.owl() == null
        ? this
        : new SearchDetector(
            new Models(models.detr(), models.teaching(), models.siglip(), null, models.clip()),
            home,
            targets,
            checksItself);
  }

  @Override
  public Detector unchecked() {
    return new SearchDetector(models, home, targets, false);
  }

  private List<Detection> byKind(
      ColourImage image, double minScore, List<Detection> common, List<Target> kinds) {
    List<Detection> named = NarrowerKinds.named(common, kinds);
    if (models.owl() == null) {
      return named;
    }
    List<Target> unknown =
        kinds.stream()
            .filter(target -> KINDS.stream().noneMatch(target.profile()::isCalled))
            .toList();
    return NamedThings.findAndCheck(
        models.owl().get(), image, unknown, minScore, named, checksItself ? kinds : List.of());
  }

  private static void askAgain(
      Opinions opinions, ColourImage image, List<Detection> found, List<Target> kinds) {
    found.sort(Comparator.comparingDouble(Detection::score).reversed());
    int asked = 0;
    for (int i = 0; i < found.size() && asked < MOST_SECOND_OPINIONS; i++) {
      Detection each = found.get(i);
      Optional<ThingProfile> kind =
          kinds.stream()
              .map(Target::profile)
              .filter(profile -> profile.isCalled(each.label()))
              .findFirst();
      if (kind.isPresent()) {
        found.set(i, opinions.onCandidate(image, each, kind.get()));
        asked++;
      }
    }
  }

  private List<Detection> findTaught(
      ColourImage image, Set<String> taught, List<Detection> common) {
    Set<String> wanted = wanted(taught);
    if (wanted.isEmpty()) {
      return List.of();
    }
    Set<String> ofCommonKind =
        targets.stream()
            .map(Target::profile)
            .filter(profile -> DetrDetector.LABELS.contains(TaughtNames.kindOf(profile)))
            .flatMap(profile -> wanted.stream().filter(profile::isCalled))
            .collect(Collectors.toSet());
    // With no request to tell a thing's kind, whatever DETR can name is taken to be a common one.
    List<PixelBox> named =
        common.stream()
            .filter(each -> targets.isEmpty() && each.score() >= NAMED_FROM)
            .map(Detection::box)
            .toList();
    return models.teaching().finder(home).find(image, wanted, ofCommonKind, named);
  }

  /** A search for any cup is not slowed by looking for the user's own. */
  private Set<String> wanted(Set<String> taught) {
    return taught.stream()
        .filter(
            label ->
                targets.isEmpty()
                    || targets.stream()
                        .anyMatch(target -> target.profile().isCalled(label) && !detrKnows(target)))
        .collect(Collectors.toSet());
  }

  private Set<String> taughtLabels() {
    return models.teaching().things(home).stream()
        .map(TaughtThing::label)
        .collect(Collectors.toSet());
  }

  private static boolean detrKnows(Target target) {
    return DetrDetector.LABELS.stream().anyMatch(target.profile()::isCalled);
  }
}
