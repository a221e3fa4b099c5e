package org.openguide.launcher.up;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One person at a browser of their own. Whatever goes wrong unseen is added to a list of faults.
 */
final class Visitor {
  private static final List<String> RULES =
      List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice");
  private static final String AXE = axeSource();

  /** Describing all that passes, and sending it here, would take longer than the checks. */
  private static final String AUDIT =
      """
      tags => axe.run({ runOnly: tags, resultTypes: ["violations"] }).then(found => JSON.stringify({
        passes: found.passes.length,
        violations: found.violations.flatMap(rule => rule.nodes.map(node => `${rule.id} ${node.html}`))
      }))
      """;

  private static final Set<String> OWN_HOSTS = Set.of("127.0.0.1", "localhost");
  private static final String SCREENSHOTS = System.getProperty("openguide.screenshots");
  private static final int DESKTOP = 1360;
  private static final int PHONE = 390;

  /** The width at which WCAG asks for no sideways scrolling. */
  private static final int NARROWEST = 320;

  final Page page;
  private final List<String> faults;

  Visitor(Browser browser, List<String> faults) {
    this.faults = faults;
    page = browser.newContext(new Browser.NewContextOptions().setLocale("en-GB")).newPage();
    page.onPageError(faults::add);
    page.onDialog(
        dialog -> {
          faults.add("A script ran: " + dialog.message());
          dialog.dismiss();
        });
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            faults.add(message.text());
          }
        });
    page.onRequest(
        request -> {
          String url = request.url();
          if (url.startsWith("http") && !OWN_HOSTS.contains(URI.create(url).getHost())) {
            faults.add("A request left the home: " + url);
          }
        });
    show(DESKTOP, ColorScheme.LIGHT);
  }

  private static String axeSource() {
    try (InputStream script = Visitor.class.getResourceAsStream("/axe.min.js")) {
      return new String(script.readAllBytes(), StandardCharsets.UTF_8) + ";undefined";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Locator role(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  Locator button(String name) {
    return role(AriaRole.BUTTON, name);
  }

  Locator card(String title) {
    return role(AriaRole.REGION, title);
  }

  Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  Locator main() {
    return page.getByRole(AriaRole.MAIN);
  }

  Locator log() {
    return page.getByRole(AriaRole.LOG);
  }

  void open(String... links) {
    for (String link : links) {
      role(AriaRole.LINK, link).last().click();
    }
  }

  /** Polls from outside, since the page's own policy forbids evaluating a script inside it. */
  void waitUntil(String script) {
    page.waitForCondition(() -> (Boolean) page.evaluate(script));
  }

  /** Fills a field and presses Enter. */
  void enter(String label, String text) {
    field(label).fill(text);
    field(label).press("Enter");
  }

  void confirm(String action, String about) {
    button(action + " " + about).click();
    page.getByRole(AriaRole.BUTTON).getByText(Pattern.compile("^Yes, ")).click();
  }

  /** Waits for the page's heading, then checks the page at desktop and phone width. */
  void inspect(String name, String heading) {
    assertThat(page.locator("h1")).hasText(heading);
    assertThat(page.locator("[aria-busy]")).hasCount(0);
    assertThat(page.getByRole(AriaRole.BANNER)).containsText("Simulated");
    assertThat(page.locator("img[src=x]")).hasCount(0);
    audit(name);
    show(NARROWEST, ColorScheme.DARK);
    audit(name);
    if (SCREENSHOTS != null) {
      for (int width : List.of(PHONE, DESKTOP)) {
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
          show(width, scheme);
          page.screenshot(
              new Page.ScreenshotOptions()
                  .setFullPage(true)
                  .setPath(Path.of(SCREENSHOTS, name + "-" + width + "-" + scheme + ".png")));
        }
      }
    }
    show(DESKTOP, ColorScheme.LIGHT);
  }

  private void audit(String name) {
    String where = name + " at " + page.viewportSize().width + " px: ";
    page.evaluate("scrollTo(0, document.body.scrollHeight)");
    if (page.locator("#menu").count() > 0) {
      assertThat(page.locator("button.stop")).isInViewport();
    }
    page.evaluate("scrollTo(0, 0)");
    if ((Boolean) page.evaluate("document.documentElement.scrollWidth > innerWidth")) {
      faults.add(where + "it scrolls sideways");
    }
    if ((Boolean) page.evaluate("typeof axe === 'undefined'")) {
      page.evaluate(AXE);
    }
    JsonNode results = JsonMapper.shared().readTree((String) page.evaluate(AUDIT, RULES));
    assertThat(results.get("passes").asInt()).isPositive();
    results.get("violations").forEach(violation -> faults.add(where + violation.asString()));
  }

  private void show(int width, ColorScheme scheme) {
    page.setViewportSize(width, 860);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }
}
