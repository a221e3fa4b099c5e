package org.openguide.nlu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.language.Intent;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.language.Nuance;
import org.openguide.contracts.language.Request;
import org.openguide.contracts.language.Target;

class LanguageTest {
  private static final LanguageService LANGUAGE = Language.withoutModel();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          find a laptop and the fridge | FIND | laptop, fridge
          where is my backpack, and is there a toilet? | WHERE | backpack, toilet
          where is my backpack and is there a bed or a suitcase | WHERE | backpack, bed, suitcase
          COULD YOU PLEASE FIND MY KEYS FOR ME, THANKS | FIND | keys
          find my keys my mug and my phone | FIND | keys, mug, phone
          find the cup bowl and plate | FIND | cup, bowl, plate
          find the dog blanket and my keys | FIND | dog blanket, keys
          find my stopwatch | FIND | stopwatch
          find my stop watch | FIND | stop watch
          get me the stapler | FIND | stapler
          I can’t find Anna's pair of scissors | FIND | scissors
          look for my glasses so I can find the newspaper | FIND | glasses
          Find my cane. I have to get my coat later. | FIND | cane
          find my keys, my sister is waiting | FIND | keys
          find the cup and wash the plate | FIND | cup
          find the mug, not the bowl | FIND | mug
          don't look for the remote, find my wallet | FIND | wallet
          bring a cup of tea and a box of matches | FIND | cup, box of matches
          find the watering can | FIND | watering can
          find my keys can you | FIND | keys
          my wallet is missing | FIND | wallet
          keys please | FIND | keys
          find my 🔑 and my ❤️ mug | FIND | keys, mug
          look four my quays | FIND | keys
          find my keys robot | FIND | keys
          take me to the couch and find the remote | FIND | couch, remote
          do you know where my hat and my gloves are | WHERE | hat, gloves
          take me to the living room | GOTO | living room
          my keys are on the hall table | TELL | keys
          this is the kitchen | TELL | kitchen
          """)
  void findsTheThings(String text, Intent intent, String labels) {
    Request request = LANGUAGE.understand(text);
    assertThat(request.intent()).isEqualTo(intent);
    assertThat(request.targets()).extracting(Target::label).containsExactly(labels.split(", "));
  }

  @ParameterizedTest
  @CsvSource({
    "give up, CANCEL",
    "why not give up, CANCEL",
    "'I would rather not, cancel', CANCEL",
    "don't give up, PLAIN",
    "never give up, PLAIN",
    "please don't stop looking, PLAIN",
    "wait don't forget the mug, PLAIN"
  })
  void aDeniedCancellationStopsTheRobotButKeepsTheSearch(String text, Nuance nuance) {
    Request request = LANGUAGE.understand(text);
    assertThat(request.intent()).isEqualTo(Intent.STOP);
    assertThat(request.nuance()).isEqualTo(nuance);
  }

  @ParameterizedTest
  @CsvSource({
    "stop, STOP",
    "STOOOP!!, STOP",
    "find my keys no wait, STOP",
    "stop watch out, STOP",
    "whoa, STOP",
    "stopstop, STOP",
    "ow!, STOP",
    "please don't, STOP",
    "never mind, STOP",
    "pause, PAUSE",
    "ok go on, RESUME",
    "yes please, YES",
    "that is not right, NO",
    "say that again, REPEAT",
    "a bit faster, FASTER",
    "too fast, SLOWER",
    "do not go faster, SLOWER",
    "where are you, STATUS",
    "what do you see, DESCRIBE",
    "help, HELP",
    "Mum's collapsed, HELP",
    "he's not breathing, HELP",
    "I've had a fall and can't reach the phone, HELP",
    "I fell out with my sister, OTHER",
    "sto, STOP",
    "warte mal, STOP",
    "take a picture, OTHER",
    "call my caregiver, HELP",
    "find a recipe for apple cake, OTHER",
    "what time is it, OTHER",
    "I need a holiday, OTHER",
    "I don't need my phone, OTHER",
    "how do I find my router, OTHER",
    "the show must go on, OTHER",
    "🙂🙂, OTHER",
    "où sont mes clés, OTHER"
  })
  void namesNoThing(String text, Intent intent) {
    Request request = LANGUAGE.understand(text);
    assertThat(request.intent()).isEqualTo(intent);
    assertThat(request.targets()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "stop, I've fallen | EMERGENCY",
        "it won't stop bleeding | EMERGENCY",
        "help, stop! | EMERGENCY",
        "wait, help me find my keys | PLAIN"
      })
  void aStopDoesNotHideACallForHelp(String text, Nuance nuance) {
    assertThat(LANGUAGE.understand(text).intent()).isEqualTo(Intent.STOP);
    assertThat(LANGUAGE.understand(text).nuance()).isEqualTo(nuance);
  }

  @Test
  void placesAreHints() {
    assertThat(LANGUAGE.understand("bring my big blue mug on the table in the kitchen").targets())
        .containsExactly(
            new Target(
                "mug",
                "my big blue mug",
                List.of("big", "blue"),
                "table",
                "kitchen",
                LANGUAGE.profileOf("cup")));
    assertThat(LANGUAGE.understand("find my keys, I left them in the bedroom").targets())
        .extracting(Target::room)
        .containsExactly("bedroom");
  }

  @ParameterizedTest
  @CsvSource({
    "find a cup or a glass, true", "'find a cup, a bowl or a glass', true",
    "find a cup and a bowl, false", "find my keys and a cup or a glass, false",
    "find my keys. Then find a cup or a glass, false"
  })
  void oneIsEnoughOnlyWhenAllAreAlternatives(String text, boolean anyOf) {
    assertThat(LANGUAGE.understand(text).anyOf()).isEqualTo(anyOf);
  }

  @Test
  void asksWhenNothingIsNamed() {
    assertThat(LANGUAGE.understand("find it").question()).isEqualTo("What shall I look for?");
  }

  @Test
  void answersEmptyTextAndRefusesOverlongText() {
    assertThat(LANGUAGE.understand(" \u00a0\n").question()).startsWith("I didn't catch that");
    assertThatThrownBy(() -> LANGUAGE.understand("a".repeat(2001))).hasMessageContaining("2,000");
    assertThat(LANGUAGE.understand("a-".repeat(1000)).intent()).isEqualTo(Intent.OTHER);
  }

  @Property(seed = "1")
  void stopWinsWhereverItIsSaid(@ForAll("chatter") String before, @ForAll("chatter") String after) {
    assertThat(LANGUAGE.understand(before + " stop " + after).intent()).isEqualTo(Intent.STOP);
  }

  @Property(seed = "2", tries = 2000)
  void anyWordsGiveTargetsThatWereSaid(@ForAll("chatter") String text) {
    for (Target target : LANGUAGE.understand("so " + text).targets()) {
      assertThat(target.label()).isNotBlank();
      assertThat(text).contains(target.label().split(" "));
    }
  }

  @Provide
  Arbitrary<String> chatter() {
    return Arbitraries.of(
            "find where is my the a of and or , . red mug keys can on in kitchen room pair it bob's go to zork 7 é 🙂"
                .split(" "))
        .list()
        .ofMaxSize(14)
        .map(words -> String.join(" ", words));
  }
}
