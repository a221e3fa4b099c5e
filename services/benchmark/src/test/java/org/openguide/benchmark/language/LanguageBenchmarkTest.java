package org.openguide.benchmark.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openguide.nlu.Language;

class LanguageBenchmarkTest {
  private final LanguageBenchmark benchmark = new LanguageBenchmark(Language.withoutModel());

  @Test
  void scoresOnlyRowsThatWereKeptOutAndByTheProtocol() {
    LanguageScore score =
        benchmark.score(
            "rows",
            """
            {"text":"find the knives and my red mug","intent":"take","targets":["mug","butter knife"]}
            {"text":"find the mug and a bowl","intent":"bring","targets":["mug"],"id":"huric:Rockin2/1"}
            {"text":"find the mug","intent":"other","targets":[],"split":"val"}
            {"text":"hello","intent":"other","targets":[]}
            {"text":"never mind","intent":"cancel","targets":[]}

            {"text":"hello","intent":"find","targets":["mug"],"split":"train"}
            {"text":"hello","intent":"find","targets":["mug"],"id":"huric:Robocup/1"}
            {"text":"hello","intent":"take","targets":["mug"],"target_named":false}
            """
                .lines()
                .toList());

    assertThat(score)
        .isEqualTo(
            new LanguageScore(
                "rows",
                5,
                0.8,
                0.5,
                Map.of("take", 1.0, "bring", 1.0, "other", 0.5, "cancel", 1.0),
                0.5,
                null));
  }

  @Test
  void namesTheLineThatIsNotARow() {
    assertThatThrownBy(() -> benchmark.score("rows", List.of("", "{\"text\":")))
        .hasMessage("rows, line 2, is not JSON.");
    assertThatThrownBy(() -> benchmark.score("rows", List.of("{}"))).hasMessageContaining("line 1");
    assertThatThrownBy(() -> benchmark.score("rows", List.of())).hasMessageContaining("no rows");
  }
}
