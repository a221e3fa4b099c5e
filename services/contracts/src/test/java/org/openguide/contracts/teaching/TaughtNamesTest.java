package org.openguide.contracts.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.language.Span;
import org.openguide.contracts.language.Target;
import org.openguide.contracts.language.ThingProfile;
import org.openguide.contracts.search.Vocabulary;

class TaughtNamesTest {
  private static final Span ANY = new Span(0, 1);
  private static final Vocabulary VOCABULARY =
      new Vocabulary(
          Set.of("cup"),
          false,
          home ->
              Stream.of("My Mug", "Dad’s mug", "my house keys", "my shed keys", "pill box")
                  .filter(_ -> home.equals("home"))
                  .map(name -> new TaughtThing(new UUID(0, 0), name, 3, Instant.EPOCH))
                  .toList());

  private static Target target(String phrase, String kind, String... attributes) {
    List<String> synonyms = kind.equals("cup") ? List.of("mug") : List.of();
    var profile =
        new ThingProfile(
            kind, synonyms, List.of(), ANY, ANY, ANY, false, Map.of(), Map.of(), Map.of());
    return new Target(kind, phrase, List.of(attributes), null, null, profile);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "my mug        | cup     | my mug",
        "my cup        | cup     | my mug",
        "Dad's mug     | cup     | dad's mug",
        "my dad's mug  | cup     | dad's mug",
        "Anna's mug    | cup     | cup",
        "a mug         | cup     | cup, my mug, dad's mug",
        "the mug       | cup     | cup, my mug, dad's mug",
        "my house key  | keys    | my house keys",
        "my keys       | keys    | my house keys, my shed keys",
        "keys          | keys    | my house keys, my shed keys",
        "my car keys   | keys    | keys",
        "the pillbox   | pillbox | my pill box",
        "my wallet     | wallet  | wallet"
      })
  void aRequestMeansTheTaughtThingsThatItsWordsFit(String phrase, String kind, String labels) {
    Target resolved = VOCABULARY.resolve("home", target(phrase, kind));

    assertThat(
            Stream.of(kind, "my mug", "dad's mug", "my house keys", "my shed keys", "my pill box")
                .filter(resolved.profile()::isCalled))
        .containsExactly(labels.split(", ", -1));
    assertThat(TaughtNames.kindOf(resolved.profile())).isEqualTo(kind);
    assertThat(VOCABULARY.resolve("home", resolved)).isEqualTo(resolved);
  }

  @Test
  void teachingMakesAThingNameableInItsOwnHomeAlone() {
    assertThat(VOCABULARY.canName("home", target("my keys", "keys"))).isTrue();
    assertThat(VOCABULARY.canName("home", target("my car keys", "keys", "car"))).isFalse();
    assertThat(VOCABULARY.canName("next door", target("my keys", "keys"))).isFalse();
  }

  @Test
  void onlyWhatTheNameDoesNotSayIsLeftToCheck() {
    assertThat(VOCABULARY.resolve("home", target("my house keys", "keys", "house")).attributes())
        .isEmpty();
    Target blue = VOCABULARY.resolve("home", target("my blue mug", "cup", "blue"));
    assertThat(blue.profile().name()).isEqualTo("my mug");
    assertThat(blue.attributes()).containsExactly("blue");
  }
}
