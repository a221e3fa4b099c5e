package org.openguide.nlu.learned;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openguide.nlu.commonsense.ThingTable;
import org.openguide.nlu.words.Mention;
import org.openguide.nlu.words.Names;
import org.openguide.nlu.words.Reading;
import org.openguide.nlu.words.Sentence;

class SecondLookTest {
  private static final Names NAMES = new Names(new ThingTable());

  @Test
  void talkOfALossGetsAnOfferAndNoSearch() {
    Reading offer =
        SecondLook.atLoss(Sentence.of("how does one locate my cell phone"), NAMES).orElseThrow();

    assertThat(offer.mentions()).extracting(Mention::label).containsExactly("cell phone");
    assertThat(offer.sure()).isFalse();
    assertThat(SecondLook.atLoss(Sentence.of("my wallet was a present"), NAMES)).isEmpty();
    assertThat(SecondLook.atLoss(Sentence.of("I lost my temper"), NAMES)).isEmpty();
  }
}
