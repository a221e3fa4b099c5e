package org.openguide.nlu.learned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.language.Intent;
import org.openguide.nlu.words.Sentence;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "okay sure, YES",
    "I would say that's quite correct, YES",
    "most certainly, YES",
    "most certainly not, NO",
    "that isn't accurate, NO",
    "oh that is so wrong, NO",
    "I'm not sure,",
    "are you sure,",
    "to the right,",
    "turn right,",
    "yes no,",
    "that is not wrong, YES",
    "I would not say that is wrong,",
    "definitely false, NO",
    "uh-huh, YES",
    "uh-uh, NO",
    "I'm not positive,",
    "it is to my right,",
    "that is,"
  })
  void readsOnlyWhatIsPlainlyAYesOrANo(String text, Intent intent) {
    assertThat(Verdict.of(Sentence.of(text))).isEqualTo(Optional.ofNullable(intent));
  }
}
