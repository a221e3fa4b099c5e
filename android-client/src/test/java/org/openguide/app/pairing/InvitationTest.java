package org.openguide.app.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import okhttp3.HttpUrl;
import org.junit.Test;
import org.openguide.app.R;

public class InvitationTest {
  private static final HttpUrl ORIGIN = HttpUrl.get("https://192.168.1.20:8080");

  @Test
  public void bothFormsOfTheLinkAreReadEvenFromWithinAMessage() throws Exception {
    var expected = new Invitation("1234567890", ORIGIN, "a-b_c");
    for (String text :
        List.of(
            "openguide://pair?server=https%3A%2F%2F192.168.1.20%3A8080&code=1234567890&pin=a-b_c",
            "Dad, tap https://192.168.1.20:8080/#pair=1234567890&pin=a-b_c. Love, Ann")) {
      assertThat(Invitation.read(text, "")).isEqualTo(expected);
    }
  }

  @Test
  public void codeIsReadAsTypedOrDictated() throws Exception {
    for (String typed : List.of("12345 67890", " 1234-567-890\n", "١٢٣٤٥٦٧٨٩٠")) {
      assertThat(Invitation.read(typed, " ")).isEqualTo(new Invitation("1234567890", null, null));
    }
    assertThat(Invitation.read("1234567890", " 192.168.1.20 ").origin()).isEqualTo(ORIGIN);
  }

  @Test
  public void whatCannotPairIsRefusedWithItsReason() {
    Map.of(
            "", R.string.pair_ten_digits,
            "12345678901", R.string.pair_ten_digits,
            "openguide://pair", R.string.pair_bad_link,
            "openguide://pair?server=%zz&code=1234567890", R.string.pair_bad_link,
            "https://192.168.1.20:8080/#invite=abc", R.string.pair_bad_link,
            "http://127.0.0.1:8080/#pair=1234567890", R.string.pair_needs_lan)
        .forEach(
            (text, reason) ->
                assertThatThrownBy(() -> Invitation.read(text, ""))
                    .isInstanceOfSatisfying(
                        Invitation.Unusable.class,
                        refusal -> assertThat(refusal.reason()).as(text).isEqualTo(reason)));
  }
}
