package org.openguide.api.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openguide.contracts.BadInputException;

/** Judges text and numbers alone: nothing is looked up or called. */
class WebhookAddressTest {
  @ParameterizedTest
  @CsvSource({"127.0.0.1, true", "::1, true", "fe80::1, false", "0.0.0.0, false", "ff01::1, false"})
  void onlyAnOrdinaryAddressIsAllowed(String literal, boolean allowed) {
    assertThat(WebhookAddress.isAllowed(InetAddress.ofLiteral(literal))).isEqualTo(allowed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "hook",
        "file:///hook",
        "http://",
        "http://ann:secret@localhost/",
        "http://localhost:99999/",
        "http://localhost/a b",
        "http://localhost/\0"
      })
  void whatIsNoWebAddressIsRefused(String url) {
    assertThatThrownBy(() -> WebhookAddress.parse(url)).isInstanceOf(BadInputException.class);
  }
}
