package org.openguide.launcher.up;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.launcher.ExitStatus;

/** The whole system, from the command line. */
class UpTest {

  @TempDir Path folder;

  @Test
  void serverHasItsFolderAloneAndRecoversFromAKill() throws Exception {
    String token;
    String search;
    try (Program first = Program.up(folder, "studio")) {
      assertThat(first.page()).contains("/#invite=");
      ApiClient admin = first.api();
      try (Program second = Program.up(folder, "studio");
          Program maker = new Program(folder, "token")) {
        assertThat(second.exitStatus()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(second.lines()).singleElement().asString().contains("already running");
        assertThat(maker.exitStatus()).isZero();
        token = maker.lines().getFirst();
      }
      search = admin.post("searches", Map.of("text", "find my umbrella")).get("id").asString();
      first.kill();
    }
    try (Program again = Program.up(folder, "studio")) {
      assertThat(again.page()).endsWith("/");
      ApiClient integrator = again.api().with(token);
      assertThat(integrator.get("homes/studio/alerts").findValuesAsString("kind"))
          .contains("search_failed");
      assertThat(integrator.get("searches/" + search).get("state").asString()).isEqualTo("failed");
      assertRestoresWhileItServes(again);
    }
    assertThat(folder.resolve("my data/database/postgres-18"))
        .isDirectoryNotContaining("glob:**/postmaster.pid");
  }

  private void assertRestoresWhileItServes(Program up) throws Exception {
    ApiClient admin = up.api();
    String settings = "homes/studio/settings";
    admin.call("PATCH", settings, Map.of("speedMetresPerSecond", 0.2));
    assertThat(run("backup")).isZero();
    admin.call("PATCH", settings, Map.of("speedMetresPerSecond", 0.5));
    String later = admin.post("searches", Map.of("text", "find my umbrella")).get("id").asString();

    assertThat(run("restore")).isZero();

    assertThat(admin.get(settings).get("speedMetresPerSecond").asDouble()).isEqualTo(0.2);
    assertThat(admin.get("searches").findValuesAsString("id")).isNotEmpty().doesNotContain(later);
    assertThat(admin.get("robots").at("/robots/0/connected").asBoolean()).isTrue();
    assertThat(admin.get("robots").at("/robots/0/searchId").asString()).isNotEqualTo(later);
  }

  private int run(String command) throws Exception {
    try (Program program = new Program(folder, command, folder.resolve("backup.zip").toString())) {
      return program.exitStatus();
    }
  }

  @Test
  void portInUseGetsOneLineBeforeAnythingStarts() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        Program up = new Program(folder, "up", "--port", String.valueOf(taken.getLocalPort()))) {
      assertThat(up.exitStatus()).isEqualTo(ExitStatus.BAD_INPUT);
      assertThat(up.lines()).singleElement().asString().contains("is in use");
      assertThat(folder.resolve("my data")).doesNotExist();
    }
  }
}
