package org.openguide.launcher.up;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.geometry.Point2;
import org.openguide.launcher.ExitStatus;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import tools.jackson.databind.JsonNode;

/** The whole system, from the command line and a real browser to the virtual robot's wheels. */
class UpTest {
  private static final String[] UP = {
    "up", "--home", "studio", "--port", "0", "--perception", "perfect"
  };
  private static final double PATIENCE_MILLIS = 120_000;

  @TempDir Path folder;

  @Test
  void requestTypedIntoThePageDrivesTheRobotToTheThing() throws Exception {
    Optional<Path> chromium = Program.onPath("chromium", "chromium-browser", "google-chrome");
    assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    try (Program up = new Program(folder, UP);
        Playwright playwright =
            Playwright.create(
                new Playwright.CreateOptions()
                    .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Browser browser = playwright.chromium().launch(offline(chromium.get()))) {
      ApiClient api = up.api();
      String address = api.base() + "#token=" + api.token();
      Page page = browser.newPage();
      List<String> faults = new ArrayList<>();
      page.onPageError(faults::add);
      page.navigate(address.replaceFirst("#.*", ""));
      assertThat(page.getByRole(AriaRole.MAIN)).containsText("needs a token");

      page.navigate(address);
      assertThat(page.getByRole(AriaRole.BANNER)).containsText("Simulated");
      assertThat(page.locator("#map-summary")).containsText("square metres");
      page.getByLabel("What shall I find?").fill("find the fridge so I can <img src=x>");
      page.keyboard().press("Enter");
      assertThat(page.getByRole(AriaRole.LOG)).containsText("Looking for the fridge.");
      assertThat(page.locator("#search-title")).containsText("<img src=x>");

      page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Stop")).click();
      assertThat(page.locator("#search-state")).hasText("Paused");
      page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Go on")).click();
      assertThat(page.locator("#search-state"))
          .hasText(Pattern.compile("Found|Not all found|Failed"));
      assertThat(page.locator("#search-state").textContent())
          .as(page.getByRole(AriaRole.LOG).innerText())
          .isEqualTo("Found");

      JsonNode pose = api.get("robots").at("/robots/0/pose");
      Point2 robot = new Point2(pose.get("x").asDouble(), pose.get("y").asDouble());
      Home studio = Homes.open("studio", null);
      var fridge = studio.thingsCalled("refrigerator").getFirst();
      assertThat(fridge.distanceTo(studio.start().position())).isGreaterThan(1.5);
      assertThat(fridge.distanceTo(robot)).isLessThan(1.1);
      assertThat(api.get("homes/studio/things").findValuesAsString("label"))
          .contains("refrigerator");

      page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Lead me there")).click();
      assertThat(page.getByRole(AriaRole.LOG)).containsText("I am back.");
      page.getByText("Hold to walk (").focus();
      page.keyboard().down("Space");
      assertThat(page.getByRole(AriaRole.LOG))
          .containsText(Pattern.compile("Turning|Doorway|On the way"));
      page.keyboard().up("Space");
      assertThat(page.getByRole(AriaRole.LOG)).containsText("you let go of the handle");
      assertThat(page.locator("#search-state")).hasText("Paused");
      assertThat(faults).isEmpty();
    }
  }

  @Test
  void serverHasItsFolderAloneAndRecoversFromAKill() throws Exception {
    String token;
    String search;
    try (Program first = new Program(folder, UP)) {
      assertThat(first.page()).contains("/#invite=");
      ApiClient admin = first.api();
      try (Program second = new Program(folder, UP);
          Program maker = new Program(folder, "token")) {
        assertThat(second.exitStatus()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(second.lines()).singleElement().asString().contains("already running");
        assertThat(maker.exitStatus()).isZero();
        token = maker.lines().getFirst();
      }
      search = admin.post("searches", Map.of("text", "find my umbrella")).get("id").asString();
      first.kill();
    }
    try (Program again = new Program(folder, UP)) {
      assertThat(again.page()).endsWith("/");
      ApiClient integrator = again.api().with(token);
      assertThat(integrator.get("homes/studio/alerts").findValuesAsString("kind"))
          .contains("search_failed");
      assertThat(integrator.get("searches/" + search).get("state").asString()).isEqualTo("failed");
    }
    assertThat(folder.resolve("my data/database/postgres-18"))
        .isDirectoryNotContaining("glob:**/postmaster.pid");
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

  private static BrowserType.LaunchOptions offline(Path chromium) {
    return new BrowserType.LaunchOptions()
        .setExecutablePath(chromium)
        .setArgs(
            List.of(
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync"));
  }
}
