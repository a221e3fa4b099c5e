package org.openguide.launcher.up;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;

/** The steps of {@link DashboardTest} that are not about a search. */
final class Chores {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String FORMULA = "=1+1";

  /** A headless browser has no voices. These never finish, and note what they are told. */
  private static final String VOICES =
      """
      window.voiced = [];
      window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
      speechSynthesis.getVoices = () => [
        { name: "remote", lang: "en-GB", localService: false, default: true },
        { name: "local", lang: "en-GB", localService: true }];
      speechSynthesis.speak = ({ voice, text }) => voiced.push(`${voice.name}: ${text}`);
      speechSynthesis.cancel = () => voiced.push("cut");
      undefined;
      """;

  private Chores() {}

  static void listenToTheVoice(Household home) {
    Visitor user = home.user;
    assertThat(user.button("Talk")).containsText("Press, then speak");
    user.page.evaluate(VOICES);
    user.enter("Or type it", "what is your status");
    user.waitUntil("voiced.length > 0");
    user.button("Call for help").click();
    user.waitUntil("voiced.length > 2");
    List<String> voiced = List.of(((String) user.page.evaluate("voiced.join('|')")).split("\\|"));
    assertThat(voiced.getFirst()).startsWith("local: ");
    assertThat(voiced.get(1)).isEqualTo("cut");
    assertThat(voiced.get(2))
        .isEqualTo("local: " + user.log().locator(".safety .words").first().textContent());
    home.admin.button("Acknowledge Call for help").click();
  }

  static void correctRoomsAndThings(Household home) throws IOException {
    Visitor admin = home.admin;
    admin.open("Home");
    admin.page.getByRole(AriaRole.BUTTON).getByText("Rename").first().click();
    admin.inspect("rooms", "Rooms");
    admin.enter("Name of the room", FORMULA);
    assertThat(admin.card("Rooms found so far")).containsText(FORMULA);
    assertThat(home.get("homes/studio/rooms").findValuesAsString("name")).contains(FORMULA);

    admin.open("Things");
    assertThat(admin.button("Correct refrigerator").first()).isVisible();
    admin.inspect("things", "Things");
    admin.button("Correct refrigerator").first().click();
    admin.inspect("thing", "Things");
    admin.enter("What the family calls it", MARKUP);
    admin.field("Filter by name or room").fill("onerror");
    assertThat(admin.card("What the robot remembers").locator("li strong")).hasText(MARKUP);
    assertThat(admin.page.locator("svg .thing-label")).containsText("<img src=x");

    home.user.enter("Or type it", FORMULA + ". Find my keys. " + MARKUP);
    assertThat(home.user.log()).containsText(MARKUP);
    admin.open("Live");
    assertThat(admin.log()).containsText(MARKUP);
    assertThat(admin.page.locator(".search h2")).containsText(MARKUP);
    assertThat(admin.page.locator("img[src=x]")).hasCount(0);
    admin.button("End search").click();
    assertThat(admin.page.locator(".state")).hasText("Cancelled");
    admin.open("History");
    Path csv = admin.page.waitForDownload(admin.button("Export as CSV")::click).path();
    assertThat(Files.readString(csv))
        .contains("find the fridge", "'" + FORMULA)
        .doesNotContainPattern("(?m)(^|,)\"?=");
  }

  static void drawZones(Household home) {
    Visitor admin = home.admin;
    admin.open("Home", "Keep-out zones");
    admin.button("Draw a zone").click();
    Locator map = admin.role(AriaRole.APPLICATION, "Map to point at");
    map.click(new Locator.ClickOptions().setPosition(250, 80));
    map.click(new Locator.ClickOptions().setPosition(330, 80));
    map.click(new Locator.ClickOptions().setPosition(330, 130));
    map.dragTo(
        map, new Locator.DragToOptions().setSourcePosition(330, 130).setTargetPosition(330, 160));
    admin.inspect("zone", "Keep-out zones");
    admin.enter("Name", "cellar stairs");

    admin.button("Draw a zone").press("Enter");
    admin.field("Send the cross to").selectOption("robot");
    String keys = "Shift+ArrowRight Enter ArrowDown Enter Backspace Shift+ArrowUp Shift+ArrowRight";
    for (String key : (keys + " Space").split(" ", -1)) {
      map.press(key);
    }
    assertThat(admin.page.locator(".outline")).containsText("0.5 m by 0.4 m");
    admin.enter("Name", FORMULA);
    assertThat(admin.button("Edit " + FORMULA)).isVisible();
    admin.inspect("zones", "Keep-out zones");

    List<JsonNode> zones = home.get("homes/studio/zones").get("zones").valueStream().toList();
    JsonNode pointed = cornersOf(zones, "cellar stairs");
    assertThat(pointed.size()).isEqualTo(3);
    assertThat(pointed.at("/1/x").asDouble() - pointed.at("/0/x").asDouble())
        .isPositive()
        .isCloseTo(pointed.at("/1/y").asDouble() - pointed.at("/2/y").asDouble(), within(0.03));
    JsonNode typed = cornersOf(zones, FORMULA);
    assertThat(typed.size()).isEqualTo(4);
    assertThat(typed.at("/0/x").asDouble())
        .isCloseTo(home.robot().at("/pose/x").asDouble() + 0.5, within(0.1));
    admin.confirm("Remove", FORMULA);
    assertThat(admin.page.locator("svg .zone:not(.draft)")).hasCount(1);
  }

  static void teach(Household home) throws IOException {
    Visitor admin = home.admin;
    admin.open("Teach");
    admin.inspect("teach", "Teach");
    Path folder = Household.TEST_DATA.resolve("photos");
    assumeTrue(Files.isDirectory(folder), "The shared photos are absent");
    try (var files = Files.walk(folder)) {
      admin
          .field("Photos")
          .setInputFiles(
              files
                  .filter(file -> file.toString().endsWith(".jpg"))
                  .sorted()
                  .limit(1)
                  .toArray(Path[]::new));
    }
    admin.enter("Name", "pill box");
    assertThat(admin.page.locator("main .note, main .fault")).containsText("Learned “pill box”");
    admin.confirm("Forget", "pill box");
    assertThat(admin.card("Taught so far")).containsText("Nothing has been taught yet.");
  }

  static void integrate(Household home) throws IOException {
    Visitor admin = home.admin;
    admin.open("Integrations");
    admin.enter("What is it for?", "Smart speaker");
    assertThat(admin.field("The new token")).not().isEmpty();
    admin.button("Revoke Smart speaker").click();
    admin.inspect("tokens", "Tokens");
    admin.button("Yes, revoke").click();
    assertThat(admin.card("Tokens in use")).not().containsText("Smart speaker");

    AtomicInteger received = new AtomicInteger();
    var loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    HttpServer receiver = HttpServer.create(loopback, 0);
    receiver.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(204, -1);
          received.incrementAndGet();
        });
    receiver.start();
    try {
      String address = "http://localhost:" + receiver.getAddress().getPort() + "/hook";
      admin.open("Webhooks");
      admin.enter("Address", address);
      admin.button("Test " + address).click();
      admin.inspect("webhooks", "Webhooks");
      admin.page.waitForCondition(() -> received.get() > 0);
      admin.confirm("Remove", address);
      assertThat(admin.main()).containsText("There is no webhook");
    } finally {
      receiver.stop(0);
    }

    admin.open("Settings", "Account");
    admin.inspect("account", "Account");
  }

  static void changeSettingsAndRevoke(Household home) {
    Visitor admin = home.admin;
    admin.open("Settings");
    admin.field("Distances").selectOption("feet");
    admin.button("Save").click();
    assertThat(admin.field("Walking speed")).containsText("1.3 ft a second");
    assertThat(home.get("homes/studio/settings").get("units").asString()).isEqualTo("feet");
    admin.inspect("settings", "Guiding");

    admin.open("People", "Audit log");
    assertThat(admin.main()).containsText(Pattern.compile("Ana made a change.*Ben watched"));
    admin.inspect("audit", "Audit log");
    admin.open("Phones");
    admin.confirm("Revoke", "Rosa");
    assertThat(home.user.main()).containsText("You have been signed out.");
  }

  static void exportAndErase(Household home) throws IOException {
    Visitor admin = home.admin;
    admin.open("Settings", "Export and erase");
    Path export = admin.page.waitForDownload(admin.button("Download the export")::click).path();
    try (ZipFile zip = new ZipFile(export.toFile())) {
      assertThat(zip.size()).isPositive();
    }
    String confirm = "Type “studio” to confirm";
    admin.enter(confirm, "yes");
    assertThat(admin.main()).containsText("Nothing was erased.");
    admin.inspect("data", "Export and erase");
    admin.enter(confirm, "studio");
    assertThat(admin.main()).containsText("Ana erased the home’s data");
    assertThat(home.caregiver.main()).containsText("You have been signed out.");
    admin.open("History");
    assertThat(admin.main()).containsText("No search has been made yet.");
    admin.inspect("history-empty", "History");
  }

  private static JsonNode cornersOf(List<JsonNode> zones, String name) {
    return zones.stream()
        .filter(zone -> zone.get("name").asString().equals(name))
        .findFirst()
        .orElseThrow()
        .get("corners");
  }
}
