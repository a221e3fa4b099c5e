package org.openguide.launcher.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.RequestOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running server with the simulated studio, and three people at real browsers. */
final class Household implements AutoCloseable {
  static final int PATIENCE_MILLIS = 90_000;
  static final Path TEST_DATA = Path.of(System.getProperty("openguide.testData", "absent"));

  /** What the browser's microphone hears each time it is opened. */
  static final Path SPOKEN_STOP = TEST_DATA.resolve("speech/stop_439c84f4_nohash_1.wav");

  final List<String> faults = new ArrayList<>();
  final String setUpLink;
  final Relay relay;
  final Visitor admin;
  final Visitor caregiver;
  final Visitor user;
  private final Program up;
  private final Playwright playwright;

  Household(Path folder) throws Exception {
    Optional<Path> chromium = Program.onPath("chromium", "chromium-browser", "google-chrome");
    assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    up = Program.up(folder, "studio");
    try {
      playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Browser browser = playwright.chromium().launch(offline(chromium.get(), microphone(folder)));
      admin = new Visitor(browser, faults);
      caregiver = new Visitor(browser, faults);
      user = new Visitor(browser, faults);
      browser.contexts().forEach(context -> context.setDefaultTimeout(PATIENCE_MILLIS));
      setUpLink = up.page();
      relay = new Relay(URI.create(setUpLink).getPort());
    } catch (Exception | AssertionError e) {
      up.close();
      throw e;
    }
  }

  /** Calls the API as the admin, past the pages: a POST if there is a body. */
  JsonNode call(String route, Map<String, ?> body) {
    Object token = admin.page.evaluate("localStorage.getItem('openguide.token')");
    RequestOptions options = RequestOptions.create().setHeader("Authorization", "Bearer " + token);
    if (body != null) {
      options.setMethod("POST").setData(body);
    }
    String address = URI.create(setUpLink).resolve("/api/v1/" + route).toString();
    var response = admin.page.request().fetch(address, options);
    assertThat(response.ok()).as(response.text()).isTrue();
    return JsonMapper.shared().readTree(response.text());
  }

  JsonNode get(String route) {
    return call(route, null);
  }

  JsonNode robot() {
    return get("robots").at("/robots/0");
  }

  /** Writes the spoken word with two seconds of silence on either side. */
  private static Path microphone(Path folder) throws IOException, UnsupportedAudioFileException {
    Path file = folder.resolve("microphone.wav");
    if (Files.exists(SPOKEN_STOP)) {
      try (AudioInputStream clip = AudioSystem.getAudioInputStream(SPOKEN_STOP.toFile())) {
        var format = clip.getFormat();
        int silence = 2 * (int) format.getFrameRate() * format.getFrameSize();
        byte[] word = clip.readAllBytes();
        byte[] padded = new byte[word.length + 2 * silence];
        System.arraycopy(word, 0, padded, silence, word.length);
        var sound =
            new AudioInputStream(
                new ByteArrayInputStream(padded), format, padded.length / format.getFrameSize());
        AudioSystem.write(sound, AudioFileFormat.Type.WAVE, file.toFile());
      }
    }
    return file;
  }

  private static BrowserType.LaunchOptions offline(Path chromium, Path microphone) {
    return new BrowserType.LaunchOptions()
        .setExecutablePath(chromium)
        .setArgs(
            List.of(
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--use-fake-ui-for-media-stream",
                "--use-fake-device-for-media-stream",
                "--use-file-for-fake-audio-capture=" + microphone));
  }

  @Override
  public void close() throws IOException {
    try (up;
        relay) {
      playwright.close();
    }
  }
}
