package org.openguide.launcher.up;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openguide.contracts.geometry.Point2;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;
import tools.jackson.databind.JsonNode;

/**
 * A family's first day, from real browsers to the virtual robot's wheels. Each test goes on from
 * where the last left off, and axe checks every page on the way.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DashboardTest {
  private static final String PASSWORD = "three plain words";
  private static final String ASK = "What should the robot find?";
  private static final String FIRST_SEARCH = "find the fridge";

  private static Household home;
  private static Visitor admin;
  private static Visitor caregiver;
  private static Visitor user;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    home = new Household(folder);
    admin = home.admin;
    caregiver = home.caregiver;
    user = home.user;
  }

  @AfterAll
  static void end() throws Exception {
    if (home != null) {
      home.close();
    }
  }

  @AfterEach
  void nothingWentWrongUnseen() {
    List<String> faults = List.copyOf(home.faults);
    home.faults.clear();
    assertThat(faults).isEmpty();
  }

  @Test
  @Order(1)
  void adminIsSetUpAndInvitesACaregiver() {
    admin.page.navigate(home.setUpLink);
    admin.inspect("set-up", "Set up OpenGuide");
    assertThat(admin.page.url()).doesNotContain("invite");
    join(admin, "Ana");
    admin.open("People");
    admin.enter("Their name", "Ben");
    String link = admin.field("Invitation link").inputValue();
    admin.inspect("people", "People");

    caregiver.page.navigate(link);
    caregiver.inspect("invitation", "You are invited");
    join(caregiver, "Ben");
    assertThat(caregiver.role(AriaRole.LINK, "Integrations")).hasCount(0);
    caregiver.button("Sign out").click();
    assertThat(caregiver.page.locator("h1")).hasText("Sign in");
    caregiver.page.navigate(link);
    assertThat(caregiver.main()).containsText("This link did not work");

    caregiver.page.navigate(home.relay.address());
    caregiver.field("Username").fill("Ben");
    caregiver.enter("Password", "not the password");
    assertThat(caregiver.page.getByRole(AriaRole.ALERT)).isVisible();
    caregiver.inspect("sign-in", "Sign in");
    caregiver.enter("Password", PASSWORD);
    assertThat(caregiver.page.locator("h1")).hasText("Live");
  }

  @Test
  @Order(2)
  void phoneIsPairedAndOpensOnTheTalkPage() {
    admin.open("Phones");
    admin.enter("Whose phone is it?", "Rosa");
    String link = admin.field("Pairing link").inputValue();
    assertThat(admin.role(AriaRole.IMG, "QR code of the pairing link")).isVisible();
    admin.inspect("phones", "Phones");

    user.page.navigate(link);
    user.inspect("pair", "Pair this device");
    user.button("Use this browser").click();
    assertThat(user.button("Talk")).isFocused();
    assertThat(admin.card("Paired phones")).containsText("Rosa");
  }

  @Test
  @Order(3)
  void caregiverStartsASearch() {
    caregiver.enter(ASK, FIRST_SEARCH);
    assertThat(caregiver.log()).containsText("Looking for the fridge.");
    assertThat(caregiver.log().locator(".heard")).containsText(FIRST_SEARCH);
    assertThat(caregiver.card("Map")).containsText("square metres of floor");
  }

  @Test
  @Order(4)
  void adminManagesTokensAndWebhooksMeanwhile() throws Exception {
    Chores.integrate(home);
  }

  @Test
  @Order(5)
  void caregiverWatchesTheSearchEnd() {
    await(() -> !state().matches("Under way|Paused"));
    assertThat(state()).as(caregiver.log().innerText()).isEqualTo("Found");

    JsonNode pose = home.robot().get("pose");
    Home studio = Homes.open("studio", null);
    var fridge = studio.thingsCalled("refrigerator").getFirst();
    assertThat(fridge.distanceTo(studio.start().position())).isGreaterThan(1.5);
    assertThat(fridge.distanceTo(new Point2(pose.get("x").asDouble(), pose.get("y").asDouble())))
        .isLessThan(1.1);
    assertThat(caregiver.page.locator("svg .find")).hasCount(1);
    assertThat(caregiver.card("Map")).containsText("Fridge: ");
    assertThat(caregiver.page.getByRole(AriaRole.BANNER)).containsText("Battery");
    caregiver.inspect("live", "Live");
  }

  @Test
  @Order(6)
  void userIsLedOnlyWhileTheyHoldAKey() {
    user.button("Lead me there").press("Enter");
    await(() -> user.log().innerText().contains("I am back."));
    Locator hold = user.page.locator("button.hold");
    assertThat(hold).isVisible();
    assertThat(user.button("Talk")).isFocused();
    user.page.keyboard().press("Tab");
    assertThat(hold).isFocused();
    user.page.keyboard().down("Space");
    await(() -> speed() > 0 || user.log().innerText().contains("Turning"));
    user.page.keyboard().up("Space");
    assertThat(user.page.locator(".announced[aria-live=assertive]"))
        .containsText("you let go of the handle");
    assertThat(caregiver.page.locator(".state")).hasText("Paused");
    assertThat(caregiver.card("Map")).containsText("being led");
    user.inspect("talk", "Talk");
  }

  @Test
  @Order(7)
  void secondSearchIsStoppedMidWay() {
    caregiver.button("End search").click();
    assertThat(caregiver.page.locator(".state")).hasText("Cancelled");
    caregiver.enter(ASK, "find my umbrella");
    assertThat(caregiver.card("“find my umbrella”")).isVisible();
    await(() -> speed() > 0);
    assertThat(caregiver.card("Map")).containsText(Pattern.compile("Likely placesUmbrella: .*%"));
    assertThat(caregiver.page.locator("circle.heat").first()).isVisible();
    caregiver.button("Stop").click();
    assertThat(caregiver.page.locator(".state")).hasText("Paused");
    caregiver.page.waitForCondition(() -> speed() == 0);
    assertThat(caregiver.page.getByRole(AriaRole.BANNER)).containsText("Robot stopped");

    caregiver.button("Go on").click();
    assertThat(caregiver.page.locator(".state")).hasText("Under way");
    user.page.keyboard().press("Escape");
    assertThat(caregiver.page.locator(".state")).hasText("Paused");
    caregiver.button("End search").click();
    assertThat(caregiver.page.locator(".state")).hasText("Cancelled");
    typedStopDoesNotWaitForAnEarlierAnswer();
  }

  private static void typedStopDoesNotWaitForAnEarlierAnswer() {
    List<Route> unanswered = new CopyOnWriteArrayList<>();
    caregiver.page.route("**/utterances", unanswered::add);
    caregiver.enter(ASK, "find my hat");
    caregiver.enter(ASK, "find my hat");
    caregiver.enter(ASK, "stop");
    caregiver.page.waitForCondition(() -> unanswered.size() >= 2);
    assertThat(unanswered.get(1).request().postData()).contains("stop");
    unanswered.forEach(route -> route.fulfill(new Route.FulfillOptions().setBody("{}")));
    caregiver.page.unroute("**/utterances");
  }

  @Test
  @Order(8)
  void firstSearchIsReplayed() {
    caregiver.open("History");
    assertThat(caregiver.card("Success")).containsText("100%");
    assertThat(caregiver.card("Most often lost")).containsText("Umbrella");
    caregiver.inspect("history", "History");
    caregiver.open("“" + FIRST_SEARCH + "”");
    Locator moment = caregiver.page.locator(".moment");
    assertThat(moment).containsText("Found: fridge.");
    assertThat(moment).not().containsText("driven 0.0 m");
    caregiver.inspect("replay", "Replay");

    caregiver.field("Time").press("Home");
    assertThat(moment).containsText("After 0 s the robot had driven 0.0 m.");
    assertThat(caregiver.page.locator("svg .find")).hasCount(0);
    caregiver.button("Play").click();
    assertThat(moment).not().containsText("After 0 s");
    caregiver.field("Time").press("End");
    assertThat(caregiver.page.locator("svg .find")).hasCount(1);
  }

  @Test
  @Order(9)
  void lostConnectionIsShownAndCaughtUpWithNothingLostOrDoubled() {
    caregiver.open("Live");
    assertThat(caregiver.card("Map")).containsText("square metres of floor");
    Locator banner = caregiver.page.getByRole(AriaRole.BANNER);
    for (int outage = 0; outage < 2; outage++) {
      home.relay.cut();
      assertThat(banner).containsText("The connection to the server is lost");
      home.call("utterances", Map.of("text", "what is your status"));
      if (outage == 0) {
        caregiver.button("Stop").click();
        assertThat(banner).containsText("Stop did not get through");
        user.button("Call for help").click();
        assertThat(admin.main()).containsText("Call for help");
        caregiver.inspect("offline", "Live");
      }
      home.relay.mend();
      home.call("utterances", Map.of("text", "say that again"));
      assertThat(banner).not().containsText("is lost");
    }
    assertThat(caregiver.log().getByText("say that again")).hasCount(2);
    Locator lines = caregiver.log().locator(".words");
    caregiver.page.waitForCondition(() -> lines.allTextContents().equals(storedConversation()));

    assertThat(caregiver.page.locator(".banner")).containsText("Call for help");
    caregiver.page.locator("#menu a[href='#/alerts']").click();
    caregiver.inspect("alerts", "Alerts");
    caregiver.button("Acknowledge Call for help").click();
    assertThat(caregiver.card("Acknowledged")).containsText("Acknowledged by Ben");
    assertThat(user.page.locator(".latest")).containsText("Ben");
  }

  @Test
  @Order(10)
  void cameraIsSeenOnlyWhileTheUserAllowsIt() {
    caregiver.open("Live");
    assertThat(caregiver.card("Camera")).containsText("Private");
    assertThat(caregiver.button("Watch")).hasCount(0);
    user.button("Allow watching for 30 minutes").click();
    caregiver.button("Watch").click();
    caregiver.waitUntil("document.querySelector('img.camera')?.naturalWidth > 0");
    assertThat(user.log()).containsText("Ben is watching");
    caregiver.inspect("camera", "Live");
    user.button("Make the camera private").click();
    assertThat(caregiver.page.locator("img.camera")).hasCount(0);
    caregiver.open("History");
  }

  @Test
  @Order(11)
  void spokenWordIsUnderstoodByOurOwnServer() {
    assumeTrue(Files.exists(Household.SPOKEN_STOP), "The shared speech clips are absent");
    user.button("Talk").press("Space");
    assertThat(user.button("Talk")).containsText("Listening");
    assertThat(user.log().locator(".heard .words").first())
        .hasText(Pattern.compile("^stop", Pattern.CASE_INSENSITIVE));
  }

  @Test
  @Order(12)
  void voiceKeepsToPrioritiesAndStaysInTheHome() {
    Chores.listenToTheVoice(home);
  }

  @Test
  @Order(13)
  void roomsAndThingsAreCorrectedAndTheirNamesStayText() throws Exception {
    Chores.correctRoomsAndThings(home);
  }

  @Test
  @Order(14)
  void zonesAreDrawnByPointerAndByKeyboard() {
    Chores.drawZones(home);
  }

  @Test
  @Order(15)
  void thingIsTaughtFromPhotos() throws Exception {
    Chores.teach(home);
  }

  @Test
  @Order(16)
  void adminChangesSettingsReadsTheAuditLogAndRevokesThePhone() {
    Chores.changeSettingsAndRevoke(home);
  }

  @Test
  @Order(17)
  void homeIsExportedAndErased() throws Exception {
    Chores.exportAndErase(home);
  }

  private static void join(Visitor visitor, String name) {
    visitor.field("Your name").fill(name);
    visitor.field("Username").fill(name);
    visitor.enter("Password", PASSWORD);
    assertThat(visitor.page.locator("h1")).hasText("Live");
  }

  private static String state() {
    return caregiver.page.locator(".state").textContent();
  }

  private static double speed() {
    return home.robot().get("speedMetresPerSecond").asDouble();
  }

  /** Waits, and says "go on" whenever a busy machine has made the safety stage hold the robot. */
  private static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofMillis(Household.PATIENCE_MILLIS).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - deadline).as(() -> caregiver.log().innerText()).isNegative();
      if (state().equals("Paused")) {
        home.call("utterances", Map.of("text", "go on"));
      }
      caregiver.page.waitForTimeout(300);
    }
  }

  private static List<String> storedConversation() {
    return home.get("homes/studio/conversation?limit=200")
        .get("events")
        .valueStream()
        .map(
            event ->
                event.at(event.hasNonNull("heard") ? "/heard/text" : "/speech/text").asString())
        .toList();
  }
}
