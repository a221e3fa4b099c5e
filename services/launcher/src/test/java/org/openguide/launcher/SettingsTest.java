package org.openguide.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.serve.settings.FleetSettings;
import org.openguide.launcher.serve.settings.LinkSettings;
import org.openguide.launcher.serve.settings.ListenSettings;
import org.openguide.launcher.serve.settings.Settings;

class SettingsTest {
  @Test
  void variablesGiveListsRobotsAndSecretsFromFiles(@TempDir Path folder) throws IOException {
    String secret = "s".repeat(32);
    Path file = Files.writeString(folder.resolve("my secret"), "\uFEFF" + secret + "\r\n");
    Settings settings =
        Settings.of(
            Map.of(
                "OPENGUIDE_LINK_SECRET_FILE", file.toString(),
                "OPENGUIDE_LINK_GATEWAYS", "http://gateway-0:8084, http://gateway-1:8084",
                "OPENGUIDE_FLEET_ROBOTS_0_ADDRESS", "ws://first:9090",
                "OPENGUIDE_FLEET_ROBOTS_1_ADDRESS", "ws://second:9090",
                "OPENGUIDE_FLEET_ROBOTS_1_HOME", "annex",
                "OPENGUIDE_LISTEN_PUBLIC_URL", "",
                "OPENGUIDE_DEBUG", "1"));

    assertThat(settings.get(LinkSettings.class).requiredSecret()).isEqualTo(secret);
    assertThat(settings.get(LinkSettings.class).gateways()).hasSize(2);
    assertThat(settings.get(ListenSettings.class).publicUrl()).isNull();
    assertThat(settings.get(FleetSettings.class).robots())
        .extracting(FleetSettings.Robot::home)
        .containsExactly("home", "annex");
  }

  @ParameterizedTest
  @CsvSource({
    "OPENGUIDE_LINK_SECERT, hunter2, OPENGUIDE_LINK_SECERT",
    "OPENGUIDE_FLEET_ROBOTS_0_ADRESS, hunter2, OPENGUIDE_FLEET_ROBOTS_0_ADRESS",
    "OPENGUIDE_FLEET_ROBOTS_1_NAME, hunter2, openguide.fleet.robots",
    "OPENGUIDE_LISTEN_PORT, hunter2, openguide.listen.port",
    "OPENGUIDE_LINK_TIME_LIMIT, 2h, openguide.link.time-limit",
    "OPENGUIDE_LINK_NLU, hunter2, openguide.link.nlu",
    "OPENGUIDE_SIMULATOR_PERCEPTION, hunter2, openguide.simulator.perception"
  })
  void wrongSettingIsNamedWithoutItsValue(String variable, String value, String name) {
    assertThatThrownBy(() -> Settings.of(Map.of(variable, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name)
        .hasMessageNotContaining(value);
  }
}
