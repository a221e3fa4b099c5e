package org.openguide.nlu;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Gatherers;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.inference.speech.Transcriber;
import org.openguide.inference.store.ModelStore;
import org.openguide.nlu.commonsense.Estimate;
import org.openguide.nlu.commonsense.Profiles;
import org.openguide.nlu.commonsense.ThingTable;
import org.openguide.nlu.remote.Adviser;
import org.openguide.nlu.rules.Rules;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Understands requests, and knows about things. */
public final class Language implements LanguageService {
  private static final Logger LOG = LoggerFactory.getLogger(Language.class);
  private static final int MOST_CHARACTERS = 2000;
  private static final String UNHEARD = "I didn't catch that. What shall I look for?";

  private final ThingTable table = new ThingTable();
  private final Profiles profiles = new Profiles(table, this::estimate);
  private final Rules rules;
  private final Optional<Models> models;
  private final Optional<Adviser> adviser;
  private final Transcriber transcriber;

  private Language(
      Map<String, String> environment,
      Consumer<String> notices,
      Supplier<ModelStore> store,
      boolean learned) {
    var names = new Names(table);
    rules = new Rules(names);
    models = learned ? Optional.of(new Models(store, names, notices)) : Optional.empty();
    adviser = Adviser.of(environment, table.kinds(), notices, InstantSource.system());
    transcriber = new Transcriber(store);
  }

  /** Returns the service. Each model loads when it is first needed. */
  public static Language create() {
    return new Language(System.getenv(), LOG::warn, ModelStore::standard, true);
  }

  /** Returns the service that these environment variables describe. */
  public static Language create(Map<String, String> environment, Consumer<String> notices) {
    return new Language(environment, notices, () -> ModelStore.of(environment, notices), true);
  }

  /** Returns a service that reads text by the plain rules, with vaguer estimates. */
  public static LanguageService withoutModel() {
    return new Language(Map.of(), LOG::warn, ModelStore::standard, false);
  }

  /** Starts to load the text models, so that the first request need not wait. */
  void prepare() {
    var _ = models.map(Models::prepare);
  }

  /** Tells whether the learned models are in use, having waited for them to load. */
  public boolean isLearned() {
    return loaded().isPresent();
  }

  @Override
  public Request understand(String text) {
    if (text.codePointCount(0, text.length()) > MOST_CHARACTERS) {
      throw new BadInputException("The request is over 2,000 characters. Say it more briefly.");
    }
    if (text.matches("[\\s\\p{Z}\\p{C}]*")) {
      return Request.of(text, Intent.OTHER, Nuance.UNHEARD).withQuestion(UNHEARD);
    }
    Reading reading =
        rules
            .urgent(text)
            .or(() -> loaded().map(learned -> learned.reader().read(text)))
            .orElseGet(() -> rules.read(text));
    List<Mention> mentions =
        reading.nuance() == Nuance.NEED ? advised(text, reading) : reading.mentions();
    boolean tooMany = mentions.size() > Request.MOST_TARGETS;
    List<Target> targets = tooMany ? List.of() : targets(mentions);
    boolean several = targets.size() > 1;
    Mention referent = reading.referent();
    var request =
        new Request(
            text,
            reading.intent(),
            targets,
            several && reading.joining() == Reading.Joining.ANY,
            null,
            several && reading.joining() == Reading.Joining.IN_TURN,
            reading.nuance(),
            reading.refused(),
            referent == null ? null : target(referent, Profiles.vague(referent.label())));
    return request.withQuestion(
        tooMany
            ? "I can look for " + Request.MOST_TARGETS + " things at a time. Which come first?"
            : question(request, reading.sure()));
  }

  @Override
  public Request hear(byte[] audio) {
    String text = transcriber.transcribe(audio);
    return text.isEmpty()
        ? Request.of(text, Intent.OTHER, Nuance.UNHEARD).withQuestion("I didn't catch that.")
        : understand(text.substring(0, Math.min(text.length(), MOST_CHARACTERS)));
  }

  @Override
  public ThingProfile profileOf(String name) {
    return profiles.of(name);
  }

  @Override
  public Commonsense commonsense() {
    return table.kinds();
  }

  private Optional<Models.Loaded> loaded() {
    return models.flatMap(Models::get);
  }

  private List<Mention> advised(String need, Reading reading) {
    String room = reading.mentions().isEmpty() ? null : reading.mentions().getFirst().room();
    return adviser
        .flatMap(model -> model.thingsFor(need))
        .map(
            names ->
                names.stream()
                    .map(
                        name ->
                            new Mention(name, name, "", List.of(), List.of(), false, null, room))
                    .toList())
        .orElse(reading.mentions());
  }

  private Optional<Estimate> estimate(String name) {
    return loaded()
        .map(learned -> learned.head().estimate(learned.encoder().embed(name)))
        .map(own -> adviser.flatMap(model -> model.estimate(name)).map(own::with).orElse(own));
  }

  /** Side by side, so that a slow language model is waited for once. */
  private List<Target> targets(List<Mention> mentions) {
    Function<Mention, Target> profiled =
        thing ->
            target(
                thing, thing.isRoom() ? Profiles.vague(thing.label()) : profiles.of(thing.label()));
    return adviser.isEmpty()
        ? mentions.stream().map(profiled).toList()
        : mentions.stream()
            .gather(Gatherers.mapConcurrent(Request.MOST_TARGETS, profiled))
            .toList();
  }

  private static Target target(Mention thing, ThingProfile profile) {
    return new Target(
        thing.label(),
        thing.phrase(),
        thing.attributes(),
        thing.landmark(),
        thing.room(),
        profile,
        thing.without(),
        List.of());
  }

  private static @Nullable String question(Request request, boolean sure) {
    if (request.nuance() == Nuance.UNHEARD) {
      return UNHEARD;
    }
    if (request.nuance() == Nuance.FOREIGN) {
      return "I only understand English. What shall I look for?";
    }
    if (request.intent() == Intent.OTHER && request.nuance() == Nuance.REFER) {
      return "I can't leave a place out, but I can start elsewhere. Say, for example, try the hall.";
    }
    boolean goes = request.intent() == Intent.GOTO && request.nuance() != Nuance.TOUR;
    if (!goes && request.intent() != Intent.FIND && request.intent() != Intent.WHERE) {
      return null;
    }
    if (request.targets().isEmpty()) {
      return goes ? "Where shall we go?" : "What shall I look for?";
    }
    return sure ? null : (goes ? "Shall we go to " : "Shall I look for ") + request.things() + "?";
  }
}
