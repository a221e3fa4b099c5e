package org.openguide.nlu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.RoomType;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;

class LearnedLanguageTest {
  private static final Language LANGUAGE = Language.create(withoutAdviser(), _ -> {});

  static Map<String, String> withoutAdviser() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.keySet().removeIf(name -> name.startsWith("OPENGUIDE_LLM"));
    return environment;
  }

  @BeforeEach
  void needsTheModel() {
    assumeTrue(LANGUAGE.isLearned(), "MiniLM cannot be downloaded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tuning", "held-out"})
  void understandsNineInTenOfOurOwnSentences(String file) throws IOException {
    List<String[]> rows;
    try (InputStream in = getClass().getResourceAsStream("/requests/" + file + ".txt")) {
      rows =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> line.split(" *\\| *", -1))
              .toList();
    }
    long right = rows.stream().filter(row -> isRight(row, LANGUAGE.understand(row[0]))).count();
    LanguageService rules = Language.withoutModel();
    long byRules = rows.stream().filter(row -> isRight(row, rules.understand(row[0]))).count();
    System.out.printf("%s: %d of %d right; by the rules, %d%n", file, right, rows.size(), byRules);

    assertThat(right / (double) rows.size()).isGreaterThan(0.9);
  }

  private static boolean isRight(String[] row, Request request) {
    Intent intent = request.intent() == Intent.WHERE ? Intent.FIND : request.intent();
    List<String> labels = labels(request);
    return intent.name().equalsIgnoreCase(row[1])
        && (row[2].startsWith("~")
            ? labels.contains(row[2].substring(1))
            : String.join(", ", labels).equals(row[2]));
  }

  private static List<String> labels(Request request) {
    return request.targets().stream().map(Target::label).toList();
  }

  @Test
  void givesTheObjectsOfAllSixteenInstructionsOfThePaper() throws IOException {
    Path paper =
        Path.of(System.getProperty("openguide.testData", "absent"))
            .resolveSibling("papers/openguide.txt");
    assumeTrue(Files.exists(paper), "The paper is not at " + paper);
    Pattern row = Pattern.compile("<i>(\\S+ .*)</i>\t([a-z, ]+)\t\\d/3.*");
    List<Matcher> instructions =
        Files.readAllLines(paper).stream().map(row::matcher).filter(Matcher::matches).toList();

    assertThat(instructions)
        .hasSize(16)
        .allSatisfy(
            instruction -> {
              Request request = LANGUAGE.understand(instruction.group(1));
              List<String> objects = List.of(instruction.group(2).split(", ?"));
              assertThat(request.startsMotion()).as(request.text()).isTrue();
              assertThat(labels(request))
                  .as(request.text())
                  .allMatch(label -> objects.stream().anyMatch(label::endsWith));
              assertThat(objects)
                  .as(request.text())
                  .allMatch(
                      object ->
                          request.targets().stream()
                              .anyMatch(
                                  target ->
                                      target.label().endsWith(object)
                                          || object.equals(target.landmark())));
            });
  }

  @Test
  void takesAThingApart() {
    Target mug =
        LANGUAGE
            .understand("bring Anna's big blue mug on the table in the kitchen")
            .targets()
            .getFirst();

    assertThat(mug)
        .isEqualTo(
            new Target(
                "mug",
                "anna's big blue mug",
                List.of("big", "blue"),
                "table",
                "kitchen",
                LANGUAGE.profileOf("cup")));
    assertThat(mug.owner()).isEqualTo("anna");
    assertThat(LANGUAGE.understand("find a mug, but not the red one").targets())
        .singleElement()
        .satisfies(
            target -> {
              assertThat(target.attributes()).isEmpty();
              assertThat(target.without()).containsExactly("red");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      find my hat and my coat | hat, coat | false | false
      first find my hat, then my coat | hat, coat | true | false
      find my hat after you find my coat | coat, hat | true | false
      find a cup, a bowl or a glass | cup, bowl, glass | false | true
      find my keys and a cup or a glass | keys, cup, glass | false | false
      keys wallet phone | keys, wallet, phone | false | false
      not the mug, the bowl | bowl | false | false
      before you get my keys find my phone | phone, keys | true | false
      either the blue mug or the green one | mug, mug | false | true
      find the washing up liquid and my guide dog's harness | washing up liquid, harness | false | false
      I don't need my coat just my umbrella | umbrella | false | false
      go to the cupboard and get me a towel | towel | false | false
      go to the sink and fill the kettle | sink | false | false
      find my keys, my wallet was a present | keys | false | false
      I need my glasses because my phone has such a tiny screen | glasses | false | false
      find my keys no sorry my wallet | wallet | false | false
      take the picture off the wall | picture | false | false
      the postman left a parcel in the porch, take me to it | parcel | false | false
      go to the middle of the living room | living room | false | false
      somewhere to sit | chair, couch, bench | false | true
      """)
  void joinsSeveralThings(String text, String things, boolean ordered, boolean anyOf) {
    Request request = LANGUAGE.understand(text);

    assertThat(labels(request)).containsExactly(things.split(", "));
    assertThat(request.ordered()).isEqualTo(ordered);
    assertThat(request.anyOf()).isEqualTo(anyOf);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      also my phone | ADD
      I also can't find my lamp | ADD
      no, I meant my wallet | REPLACE
      forget the mug | DROP
      I've got my keys, thanks | DROP
      no, the other one | REJECT
      that's not it | REJECT
      try the bedroom | REFER
      find it | REFER
      take me there | LEAD
      learn my home | TOUR
      please speak faster | VOICE
      où sont mes clés | FOREIGN
      где мои ключи | FOREIGN
      🙂🙂 | UNHEARD
      """)
  void knowsWhatAnUtteranceDoesToTheTalk(String text, Nuance nuance) {
    assertThat(LANGUAGE.understand(text).nuance()).isEqualTo(nuance);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "don't go to the kitchen",
        "I don't want to go to the bathroom",
        "never go near the stairs",
        "I'd sooner stay sitting down",
        "where are the pyramids",
        "locate the nearest post office"
      })
  void staysStillForWhatIsForbiddenOrInNoHome(String text) {
    assertThat(LANGUAGE.understand(text).startsMotion()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"take me to the front door", "take me to the office", "find the xylophone"})
  void setsOffOnAPlainRequest(String text) {
    assertThat(LANGUAGE.understand(text).startsMotion()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "take a picture",
        "take a photo of this letter",
        "my wallet was a present",
        "my phone is in my hand",
        "I love this mug"
      })
  void seeksNothingForAnIdiomOrARemark(String text) {
    assertThat(LANGUAGE.understand(text).targets()).isEmpty();
  }

  @Test
  void aComplaintOfSpeedNeverSpeedsUp() {
    assertThat(LANGUAGE.understand("you're going too fast for me").intent())
        .isEqualTo(Intent.SLOWER);
  }

  @Test
  void whereAThingIsNotIsNeitherAHintNorAFact() {
    assertThat(LANGUAGE.understand("find my keys, they're not in the kitchen").targets())
        .singleElement()
        .satisfies(keys -> assertThat(keys.room()).isNull());
    assertThat(LANGUAGE.understand("not in the kitchen, the bedroom").referent().room())
        .isEqualTo("bedroom");
    assertThat(LANGUAGE.understand("my keys aren't on the table").question())
        .isEqualTo("Shall I look for your keys?");
    assertThat(LANGUAGE.understand("don't look in the bathroom").question())
        .startsWith("I can't leave a place out");
  }

  @Test
  void findsARequestAmidRamblingAndNothingElse() {
    String rambling =
        "so we went down to the market and it was raining and my sister said the bread was dear and then we had soup "
            .repeat(17);

    assertThat(LANGUAGE.understand(rambling).startsMotion()).isFalse();
    assertThat(LANGUAGE.understand(rambling).question()).isNotBlank();
    assertThat(labels(LANGUAGE.understand(rambling + "anyway could you find my glasses")))
        .containsExactly("glasses");
  }

  @Test
  void estimatesAnUnfamiliarThingAndKeepsItsName() {
    ThingProfile cucumber = LANGUAGE.profileOf("cucumber");

    assertThat(cucumber.name()).isEqualTo("cucumber");
    assertThat(cucumber.synonyms()).isEmpty();
    assertThat(cucumber.roomOdds().get(RoomType.KITCHEN)).isGreaterThan(0.5);
    assertThat(cucumber.length().min()).isLessThan(0.25);
    assertThat(cucumber.length().max()).isBetween(0.25, 3.0);
    assertThat(LANGUAGE.profileOf("mug")).isEqualTo(Language.withoutModel().profileOf("mug"));
  }

  @Property(seed = "3", tries = 150)
  void anyWordsGiveTargetsWithNames(@ForAll("chatter") String text) {
    assertThat(LANGUAGE.understand(text).targets()).allMatch(target -> !target.label().isBlank());
  }

  @net.jqwik.api.Provide
  net.jqwik.api.Arbitrary<String> chatter() {
    return new LanguageTest().chatter();
  }
}
