package org.openguide.nlu.remote;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Span;
import org.openguide.nlu.commonsense.Estimate;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Asks the user's language model about needs and unfamiliar things. Every reply is checked, and a
 * bad or late one counts as none. It has no say in intents, so it can never start or stop the
 * robot.
 */
public final class Adviser {
  private static final int MOST_THINGS = 5;
  private static final int MOST_REMEMBERED = 1000;
  private static final double SIZE_DOUBT = 3;
  private static final Pattern NAME = Pattern.compile("[a-z][a-z-]{1,19}( [a-z][a-z-]{0,19}){0,2}");

  /** After a failure it is left alone for this long, so that people do not wait each time. */
  private static final Duration REST = Duration.ofMinutes(1);

  private static final String NEEDS =
      "A blind person at home tells a guide robot of a need. Name up to five household objects, any"
          + " one of which would meet it, the best first. Answer only with JSON, such as"
          + " {\"things\":[\"cup\",\"water bottle\"]}.";

  private final ChatEndpoint endpoint;
  private final Set<String> carriers;
  private final Consumer<String> warn;
  private final InstantSource clock;
  private final Map<String, Estimate> remembered = new ConcurrentHashMap<>();
  private volatile Instant restingUntil = Instant.MIN;

  private Adviser(
      ChatEndpoint endpoint, Set<String> carriers, Consumer<String> warn, InstantSource clock) {
    this.endpoint = endpoint;
    this.carriers = carriers;
    this.warn = warn;
    this.clock = clock;
  }

  /**
   * Returns the adviser that the environment names, if it names one.
   *
   * @throws BadInputException if a setting is wrong
   */
  public static Optional<Adviser> of(
      Map<String, String> environment,
      Commonsense kinds,
      Consumer<String> warn,
      InstantSource clock) {
    if (environment.getOrDefault("OPENGUIDE_LLM_URL", "").isBlank()) {
      return Optional.empty();
    }
    Set<String> carriers = new TreeSet<>();
    kinds.byName().values().forEach(kind -> carriers.addAll(kind.carriers().keySet()));
    return Optional.of(new Adviser(new ChatEndpoint(environment), carriers, warn, clock));
  }

  public Optional<List<String>> thingsFor(String need) {
    return ask(NEEDS, need, Adviser::things);
  }

  public Optional<Estimate> estimate(String name) {
    Estimate known = remembered.get(name);
    if (known != null) {
      return Optional.of(known);
    }
    String instructions =
        "Say where in a home the named object is likely to be, and its usual size. Answer only with"
            + " JSON, such as {\"rooms\":{\"kitchen\":0.7,\"hall\":0.3},\"carriers\":{\"counter\":0.8,"
            + "\"floor\":0.2},\"lengthMetres\":0.2,\"heightMetres\":0.1}. The rooms are "
            + Stream.of(RoomType.values()).map(RoomType::spoken).toList()
            + ". The carriers, on which it may rest, are "
            + carriers
            + ".";
    Optional<Estimate> estimate = ask(instructions, name, this::estimateIn);
    if (remembered.size() >= MOST_REMEMBERED) {
      remembered.clear();
    }
    estimate.ifPresent(answer -> remembered.put(name, answer));
    return estimate;
  }

  private <T> Optional<T> ask(
      String instructions, String words, Function<JsonNode, Optional<T>> checked) {
    if (clock.instant().isBefore(restingUntil)) {
      return Optional.empty();
    }
    String fault = "its reply was not what was asked for";
    try {
      Optional<T> answer = checked.apply(endpoint.ask(instructions, words));
      if (answer.isPresent()) {
        return answer;
      }
    } catch (JacksonException e) {
      fault = "its reply was not JSON";
    } catch (IOException e) {
      fault = String.valueOf(e.getMessage());
      restingUntil = clock.instant().plus(REST);
    }
    warn.accept("Going on without your language model: " + fault + ".");
    return Optional.empty();
  }

  private static Optional<List<String>> things(JsonNode reply) {
    List<String> names =
        reply
            .path("things")
            .valueStream()
            .map(
                name ->
                    name.isString()
                        ? name.asString()
                            .strip()
                            .toLowerCase(Locale.ROOT)
                            .replaceFirst("^(an?|the) ", "")
                        : "")
            .distinct()
            .limit(MOST_THINGS)
            .toList();
    return Optional.of(names)
        .filter(_ -> !names.isEmpty() && names.stream().allMatch(NAME.asMatchPredicate()));
  }

  private Optional<Estimate> estimateIn(JsonNode reply) {
    Map<RoomType, Double> rooms =
        shares(reply.path("rooms"), List.of(RoomType.values()), RoomType::spoken);
    Map<String, Double> restsOn = shares(reply.path("carriers"), carriers, name -> name);
    double length = reply.path("lengthMetres").asDouble(0);
    double height = reply.path("heightMetres").asDouble(0);
    boolean sound =
        !rooms.isEmpty()
            && !restsOn.isEmpty()
            && Math.min(length, height) >= 0.0001
            && Math.max(length, height) <= 5;
    return sound
        ? Optional.of(new Estimate(rooms, restsOn, around(length), around(height)))
        : Optional.empty();
  }

  private static <K> Map<K, Double> shares(
      JsonNode given, Collection<K> keys, Function<K, String> name) {
    Map<K, Double> shares = new HashMap<>();
    for (K key : keys) {
      double share = given.path(name.apply(key)).asDouble(0);
      if (share > 0 && share <= 100) {
        shares.put(key, share);
      }
    }
    return shares;
  }

  private static Span around(double metres) {
    return new Span(metres / SIZE_DOUBT, metres * SIZE_DOUBT);
  }
}
