package org.openguide.launcher.find;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.MapView;
import org.openguide.contracts.map.SeenObject;
import org.openguide.contracts.search.Preferences;
import org.openguide.inference.eyes.Eyes;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.home.Remembering;
import org.openguide.launcher.teach.LikePhotos;
import org.openguide.launcher.teach.TaughtHome;
import org.openguide.mapping.HomeMap;
import org.openguide.mapping.Spotter;
import org.openguide.mapping.picture.MapPicture;
import org.openguide.mapping.recording.Lens;
import org.openguide.mapping.recording.Recording;
import org.openguide.nlu.Language;
import org.openguide.planner.speech.Answers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide replay}. */
@Command(
    name = "replay",
    description =
        "Map a recorded RGB-D walk with the neural detector, and say where the things are.")
public final class ReplayCommand implements Callable<Integer> {
  private static final int FRAMES_BETWEEN_NOTES = 25;

  record Answer(
      String label,
      boolean found,
      @Nullable Point3 position,
      @Nullable String carrier,
      String description) {}

  record Thing(
      String label,
      Point3 position,
      int sightings,
      @Nullable String carrier,
      @Nullable String colour) {}

  record Result(List<Answer> targets, List<Thing> objects, int frames) {}

  @Mixin private final CommonOptions options = new CommonOptions();
  @Mixin private final TaughtHome taught = new TaughtHome();
  @Mixin private final LikePhotos like = new LikePhotos();
  @Mixin private final MapFile mapFile = new MapFile();
  @Mixin private final Remembering memory = new Remembering();

  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A recording in the 7-Scenes or TUM layout.")
  private Path folder = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "REQUEST",
      description = "Such as \"where is my backpack?\".")
  private String text = "";

  @Option(names = "--depth-scale", paramLabel = "N", description = "Depth units in a metre.")
  private @Nullable Double depthScale;

  @Option(
      names = "--intrinsics",
      paramLabel = "fx,fy,cx,cy",
      description = "The camera's, in pixels.")
  private @Nullable String intrinsics;

  private final List<Point2> path = new ArrayList<>();
  private final List<MapPicture.Find> finds = new ArrayList<>();

  @Override
  public Integer call() {
    return like.withEyes(options, this::replay);
  }

  private int replay(Eyes eyes) {
    LanguageService language = Language.create();
    Request asked = Requests.forThings(text, language);
    Request request =
        eyes.vocabulary()
            .resolve(
                taught.id(),
                asked.withTargets(like.narrowed(asked.targets(), eyes, taught.id(), options)));
    List<Target> visible =
        request.targets().stream()
            .filter(target -> eyes.vocabulary().canName(taught.id(), target))
            .toList();
    mapFile.check();
    Recording recording =
        Recording.open(
            folder,
            new Recording.Overrides(depthScale, intrinsics == null ? null : Lens.parse(intrinsics)),
            options::warn);
    memory.begin(options);
    // The walk is mapped all the same, for the list of what it shows.
    for (Target target : request.targets()) {
      if (!visible.contains(target)) {
        options.say(Answers.cannotRecognise(target));
        eyes.offerOpenVocabulary();
      }
    }
    if (!visible.isEmpty()) {
      options.say(Answers.lookingFor(request.withTargets(visible)));
    }
    HomeMap map = new HomeMap(language.commonsense());
    map.track(request.targets());
    var spotter =
        Spotter.forRecording(
            eyes.detectorFor(taught.id(), request.targets()), visible, language.commonsense());
    recording.forEachFrame(frame -> add(memory.noted(spotter.see(frame)), map, recording.size()));
    MapView view =
        map.view()
            .orElseThrow(() -> new BadInputException("no frame in " + folder + " could be used"));
    Transform3 toRecording = recording.worldToRecording();
    List<Answer> answers =
        request.targets().stream()
            .map(
                target ->
                    visible.contains(target)
                        ? answer(target, view, toRecording)
                        : new Answer(
                            target.label(), false, null, null, Answers.cannotRecognise(target)))
            .toList();
    visible.forEach(
        target -> options.say(answers.get(request.targets().indexOf(target)).description()));
    List<Thing> things =
        view.objects().stream()
            .filter(SeenObject::isBelieved)
            .map(
                object ->
                    new Thing(
                        object.label(),
                        toRecording.apply(object.position()),
                        object.sightings(),
                        object.carrier(),
                        object.colour()))
            .toList();
    if (!things.isEmpty()) {
      options.say("On the walk I saw: " + inWords(things) + ".");
    }
    mapFile.write(
        () ->
            MapPicture.draw(
                view, path, finds, "A recording of " + path.size() + " frames, seen by DETR."));
    memory.finish(options, recording, language.commonsense());
    options.result(new Result(answers, things, path.size()));
    return Requests.exitStatus(request, finds.size());
  }

  /** Counts the things of each kind on each carrier: "bowl on the counter (2)". */
  private static String inWords(List<Thing> things) {
    return things.stream()
        .collect(
            Collectors.groupingBy(
                thing -> thing.label + onWhat(thing.carrier), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(kind -> kind.getKey() + (kind.getValue() > 1 ? " (" + kind.getValue() + ")" : ""))
        .collect(Collectors.joining(", "));
  }

  private static String onWhat(@Nullable String carrier) {
    if (carrier == null) {
      return "";
    }
    return carrier.equals(SeenObject.UNNAMED_CARRIER)
        ? " on something unnamed"
        : " on the " + carrier;
  }

  private void add(Frame frame, HomeMap map, int frames) {
    try {
      map.add(frame);
    } catch (BadInputException fault) {
      options.warn("skipped a frame: " + fault.getMessage());
      return;
    }
    path.add(frame.robot().position());
    if (path.size() % FRAMES_BETWEEN_NOTES == 0) {
      options.note("Mapped " + path.size() + " of " + frames + " frames");
    }
  }

  private Answer answer(Target target, MapView view, Transform3 toRecording) {
    ThingProfile kind = target.profile();
    Optional<SeenObject> best =
        view.objects().stream()
            .filter(object -> object.isBelievedToBe(object.nameFor(kind)))
            .max(
                Comparator.comparingDouble(
                    object -> object.confidence(object.nameFor(kind)) * object.sightings()));
    if (best.isEmpty()) {
      return new Answer(target.label(), false, null, null, Answers.notSeen(target));
    }
    SeenObject object = best.get();
    finds.add(new MapPicture.Find(target.label(), object.position().onFloor()));
    String words =
        Answers.found(target, object, view.robot(), view.objects(), Preferences.USUAL)
            + " That is from where the walk ends.";
    return new Answer(
        target.label(), true, toRecording.apply(object.position()), object.carrier(), words);
  }
}
