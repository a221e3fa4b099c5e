package org.openguide.api;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.map.Bearings;
import org.openguide.contracts.map.KeepOutListener;
import org.openguide.contracts.map.KeepOutZone;
import org.openguide.contracts.map.MapService;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.contracts.robot.Pace;
import org.openguide.contracts.robot.RobotGateway;
import org.openguide.contracts.robot.RobotId;
import org.openguide.contracts.robot.RobotStatus;
import org.openguide.contracts.search.SearchEvent;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchOrder;
import org.openguide.contracts.search.SearchService;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.Speech;
import org.openguide.contracts.search.TargetResult;
import org.openguide.contracts.search.Whereabouts;
import org.openguide.contracts.teaching.Lesson;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.contracts.teaching.TeachingService;
import org.springframework.context.support.GenericApplicationContext;

/** Stands where the other services do, and records what the api asks of them. */
final class ScriptedRobot {
  static final RobotId ID = new RobotId("flat", "robot");

  final List<SearchOrder> orders = new CopyOnWriteArrayList<>();
  final List<TaughtThing> taught = new CopyOnWriteArrayList<>();
  final List<Object> holds = new CopyOnWriteArrayList<>();
  final Map<RobotId, List<KeepOutZone>> zones = new ConcurrentHashMap<>();
  final Map<RobotId, Double> paces = new ConcurrentHashMap<>();

  /** The homes that the memory and the teacher were told to erase. */
  final List<Object> erased = new CopyOnWriteArrayList<>();

  /** Requests by their text, for what the script does not make up by itself. */
  final Map<String, Request> understood =
      new ConcurrentHashMap<>(
          Map.of(
              "cancel",
              Request.of("cancel", Intent.STOP, Nuance.CANCEL),
              "yes",
              Request.of("yes", Intent.YES, Nuance.PLAIN),
              "lead me there",
              Request.of("lead me there", Intent.YES, Nuance.LEAD)));

  volatile Pose2 pose = new Pose2(1, 2, 0);
  volatile Request offer;
  volatile boolean stopped;
  volatile boolean connected = true;

  /** Runs while a request is being understood. */
  volatile Runnable meanwhile = () -> {};

  void register(GenericApplicationContext context) {
    context.registerBean(RobotGateway.class, () -> answering(RobotGateway.class, this::gateway));
    context.registerBean(
        MapService.class,
        () ->
            answering(
                MapService.class,
                (method, arguments) ->
                    method.equals("bearings") ? Bearings.SETTLED : Optional.empty()));
    context.registerBean(KeepOutListener.class, () -> zones::put);
    context.registerBean(HomeMemory.class, () -> answering(HomeMemory.class, this::remember));
    context.registerBean(
        TeachingService.class, () -> answering(TeachingService.class, this::remember));
    context.registerBean(
        LanguageService.class,
        () ->
            answering(
                LanguageService.class,
                (method, arguments) ->
                    understand(
                        arguments[0] instanceof byte[] audio
                            ? new String(audio, StandardCharsets.UTF_8)
                            : (String) arguments[0])));
    context.registerBean(
        SearchService.class,
        () ->
            answering(
                SearchService.class,
                (method, arguments) ->
                    plan(context.getBean(SearchListener.class), method, arguments)));
  }

  static SearchEvent event(UUID id, SearchState state, String words, TargetResult result) {
    return new SearchEvent(id, ID, state, new Speech(words, Speech.Priority.ANSWER), result);
  }

  private Object gateway(String method, Object[] arguments) {
    if (method.equals("phoneHeard")) {
      holds.add(arguments[1]);
    }
    stopped |= method.equals("stop");
    return new RobotStatus(connected, pose, 0, stopped ? "Stopped." : null);
  }

  private Object remember(String method, Object[] arguments) {
    return switch (method) {
      case "graph" -> SceneGraph.EMPTY;
      case "things" -> arguments[0].equals(ID.home()) ? List.copyOf(taught) : List.of();
      case "forget" -> taught.removeIf(thing -> thing.id().equals(arguments[1]));
      case "pictures" -> List.of();
      case "erase", "eraseAll" -> {
        taught.clear();
        yield erased.add(arguments[0]);
      }
      case "teach" -> lesson((String) arguments[1], (List<?>) arguments[2]);
      case "importFile" -> throw new BadInputException("That file cannot be read.");
      default -> Optional.empty();
    };
  }

  /** Its advice repeats what it was given. */
  private Lesson lesson(String name, List<?> photos) {
    var thing = new TaughtThing(UUID.randomUUID(), name, photos.size(), Instant.now());
    taught.add(thing);
    return new Lesson(
        thing,
        photos.stream()
            .map(Photo.class::cast)
            .map(photo -> photo.name() + " " + photo.bytes().length)
            .toList());
  }

  private Object plan(SearchListener listener, String method, Object[] arguments) {
    Object argument = arguments[0];
    if (method.equals("belief")) {
      return List.of(new Whereabouts("mug", List.of(new Whereabouts.Spot(new Point2(3, 4), 0.25))));
    }
    if (method.equals("pace")) {
      return paces.getOrDefault((RobotId) argument, Pace.USUAL);
    }
    if (method.equals("setPace")) {
      return paces.put((RobotId) argument, (Double) arguments[1]);
    }
    if (argument instanceof SearchOrder order) {
      orders.add(order);
      stopped = false;
      listener.happened(event(order.id(), SearchState.RUNNING, "Looking.", null));
    } else if (method.equals("cancel")) {
      listener.happened(event((UUID) argument, SearchState.CANCELLED, "Cancelled.", null));
    }
    return method.equals("offer") ? Optional.ofNullable(offer) : Optional.empty();
  }

  private Request understand(String text) {
    meanwhile.run();
    if (understood.containsKey(text)) {
      return understood.get(text);
    }
    if (!text.startsWith("find ")) {
      return new Request(
          text,
          text.equals("stop") ? Intent.STOP : text.equals("help") ? Intent.HELP : Intent.OTHER,
          List.of(),
          false,
          null);
    }
    Span any = new Span(0, 1);
    ThingProfile mug =
        new ThingProfile(
            "mug", List.of(), List.of(), any, any, any, false, Map.of(), Map.of(), Map.of());
    return new Request(text, Intent.FIND, List.of(Target.any(mug)), false, null);
  }

  private static <T> T answering(Class<T> boundary, BiFunction<String, Object[], Object> answers) {
    return boundary.cast(
        java.lang.reflect.Proxy.newProxyInstance(
            boundary.getClassLoader(),
            new Class<?>[] {boundary},
            (proxy, method, arguments) ->
                method.getDeclaringClass() == Object.class
                    ? method.invoke(answers, arguments)
                    : answers.apply(method.getName(), arguments)));
  }
}
