package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.geometry.Point3;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.search.RecallService;
import org.openguide.contracts.search.SearchListener;
import org.openguide.contracts.search.SearchState;
import org.openguide.contracts.search.TargetResult;
import tools.jackson.databind.JsonNode;

/** Whole talks with the real server. What each sentence means is scripted, as is the planner. */
@Timeout(120)
class ConversationTest {
  private static final ScriptedRobot ROBOT = new ScriptedRobot();
  private static final Point3 HERE = new Point3(1, 2, 0.8);
  private static final Point3 THERE = new Point3(4, 2, 0.8);

  @TempDir static Path folder;
  private static TestServer server;
  private static Client phone;

  @BeforeAll
  static void start() {
    RecallService recall =
        (_, request, _) ->
            Optional.<RecallService.Answer>of(
                    new RecallService.Answer.Say(
                        "On the desk.", List.of(new TargetResult("mug", true, THERE, ""))))
                .filter(_ -> request.intent() == Intent.WHERE);
    server =
        new TestServer(
            folder,
            ROBOT,
            context -> context.registerBean(RecallService.class, () -> recall),
            ScriptedRobot.ID);
    phone = server.phone(ScriptedRobot.ID.home());
    means(
        "keys and mug",
        Intent.FIND,
        Nuance.PLAIN,
        List.of(thing("keys"), thing("mug")),
        List.of(),
        null);
    means("where is my mug", Intent.WHERE, Nuance.PLAIN, List.of(thing("mug")), List.of(), null);
    means("also my phone", Intent.FIND, Nuance.ADD, List.of(thing("phone")), List.of(), null);
    means("I meant the bowl", Intent.FIND, Nuance.REPLACE, List.of(thing("bowl")), List.of(), null);
    means("forget the key", Intent.NO, Nuance.DROP, List.of(), List.of("key"), null);
    means("forget the hat", Intent.NO, Nuance.DROP, List.of(), List.of("hat"), null);
    means("stop looking for the mug", Intent.STOP, Nuance.CANCEL, List.of(), List.of("mug"), null);
    means("stop I have fallen", Intent.STOP, Nuance.EMERGENCY, List.of(), List.of(), null);
    means("not it", Intent.NO, Nuance.REJECT, List.of(), List.of(), it(null, List.of()));
    means(
        "not the red one",
        Intent.NO,
        Nuance.REJECT,
        List.of(),
        List.of(),
        it(null, List.of("red")));
    means(
        "try the bedroom",
        Intent.FIND,
        Nuance.REFER,
        List.of(),
        List.of(),
        it("bedroom", List.of()));
    means(
        "come to think of it they are in the hall",
        Intent.FIND,
        Nuance.REFER,
        List.of(),
        List.of(),
        it("hall", List.of()));
    means("go and get it", Intent.FIND, Nuance.REFER, List.of(), List.of(), it(null, List.of()));
    means("yes", Intent.YES, Nuance.PLAIN, List.of(), List.of(), null);
    means("no", Intent.NO, Nuance.PLAIN, List.of(), List.of(), null);
    means("speak faster", Intent.FASTER, Nuance.VOICE, List.of(), List.of(), null);
    ROBOT.understood.put(
        "mumble",
        new Request(
            "mumble",
            Intent.FIND,
            List.of(thing("marble")),
            false,
            "Shall I look for the marble?"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void beginAfresh() {
    say("cancel");
    say("keys and mug");
  }

  private static void means(
      String text,
      Intent intent,
      Nuance nuance,
      List<Target> targets,
      List<String> refused,
      Target referent) {
    ROBOT.understood.put(
        text, new Request(text, intent, targets, false, null, false, nuance, refused, referent));
  }

  private static Target thing(String name) {
    Span any = new Span(0, 1);
    return Target.any(
        new ThingProfile(
            name, List.of(), List.of(), any, any, any, false, Map.of(), Map.of(), Map.of()));
  }

  private static Target it(String room, List<String> without) {
    return new Target("it", "it", List.of(), null, room, thing("it").profile(), without, List.of());
  }

  private static String say(String text) {
    JsonNode reply = phone.post("utterances", "{'text': '" + text + "'}");
    return reply.at("/speech/text").asString();
  }

  private static List<Target> sought() {
    return ROBOT.orders.getLast().request().targets();
  }

  private static void finds(String label, Point3 position, SearchState state) {
    server
        .bean(SearchListener.class)
        .happened(
            ScriptedRobot.event(
                ROBOT.orders.getLast().id(),
                state,
                "Found.",
                new TargetResult(label, true, position, "Found.")));
  }

  @Test
  void thingsAreAddedDroppedAndReplacedInMidSearch() {
    say("also my phone");
    assertThat(sought()).extracting(Target::label).containsExactly("keys", "mug", "phone");
    assertThat(say("forget the hat")).startsWith("I am not looking for that.");
    say("forget the key");
    assertThat(sought()).extracting(Target::label).containsExactly("mug", "phone");
    say("I meant the bowl");
    assertThat(sought()).extracting(Target::label).containsExactly("mug", "bowl");
  }

  @Test
  void whatWasFoundIsNotSoughtAgainAndItsFindStands() {
    finds("keys", HERE, SearchState.RUNNING);
    say("also my phone");

    assertThat(sought()).extracting(Target::label).containsExactly("mug", "phone");
    assertThat(ROBOT.orders.getLast().request().revises()).isTrue();
    assertThat(ROBOT.orders.getLast().request().refused()).doesNotContain("keys");
  }

  @Test
  void aPlaceIsForEverythingUnlessAPronounSaysWhich() {
    say("try the bedroom");
    assertThat(sought()).extracting(Target::room).containsExactly("bedroom", "bedroom");
    say("come to think of it they are in the hall");
    assertThat(sought()).extracting(Target::room).containsExactly("hall", "bedroom");
  }

  @Test
  void thatIsNotItReopensTheSearchAndRulesOutEachInstance() {
    assertThat(say("not it")).startsWith("I have not found one yet.");
    finds("mug", HERE, SearchState.RUNNING);
    say("not it");
    assertThat(sought()).extracting(Target::label).containsExactly("mug", "keys");
    finds("keys", HERE, SearchState.RUNNING);
    finds("mug", THERE, SearchState.FOUND);
    say("not the red one");

    assertThat(sought())
        .singleElement()
        .satisfies(
            mug -> {
              assertThat(mug.ruledOut()).containsExactly(HERE, THERE);
              assertThat(mug.without()).containsExactly("red");
            });
  }

  @Test
  void aFindOfAnEarlierErrandIsNotRuledOut() {
    finds("mug", HERE, SearchState.RUNNING);
    say("keys and mug");

    assertThat(say("not it")).startsWith("I have not found one yet.");
  }

  @Test
  void itIsTheLastThingNamedAndWhatMemoryOfferedCanBeTurnedDown() {
    say("cancel");
    assertThat(say("where is my mug")).isEqualTo("On the desk.");
    say("not it");
    assertThat(sought()).singleElement().extracting(Target::ruledOut).isEqualTo(List.of(THERE));
    say("cancel");
    say("keys and mug");
    say("cancel");
    say("go and get it");
    assertThat(sought()).extracting(Target::label).containsExactly("mug");
  }

  @Test
  void aStoppedRobotAsksBeforeItGoesOnWithTheRest() {
    int orders = ROBOT.orders.size();

    assertThat(say("stop looking for the mug")).isEqualTo("Shall I still look for the keys?");
    assertThat(ROBOT.stopped).isTrue();
    assertThat(ROBOT.orders).hasSize(orders);
    say("yes");
    assertThat(sought()).extracting(Target::label).containsExactly("keys");
  }

  @Test
  void aStopWithACallForHelpDoesBoth() {
    assertThat(say("stop I have fallen")).contains("alerted your caregivers");
    assertThat(ROBOT.stopped).isTrue();
  }

  @Test
  void aDoubtfulRequestMovesNothingUntilAYesThatNoStopCameBefore() {
    int orders = ROBOT.orders.size();
    for (String text :
        List.of("mumble", "no", "yes", "mumble", "stop", "yes", "nice weather", "speak faster")) {
      assertThat(say(text)).isNotBlank();
    }
    assertThat(say("mumble")).isEqualTo("Shall I look for the marble?");
    assertThat(ROBOT.orders).hasSize(orders);

    say("yes");
    assertThat(sought()).extracting(Target::label).containsExactly("marble");
  }
}
