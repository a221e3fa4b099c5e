package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;

import android.os.SystemClock;
import android.view.MotionEvent;
import android.view.View;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import okhttp3.Response;
import org.json.JSONObject;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.openguide.app.link.Api;
import org.openguide.app.link.Home;
import org.openguide.app.link.Traffic;
import org.openguide.app.pairing.Invitation;
import org.openguide.app.rig.Handset;
import org.openguide.app.rig.RealServer;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;

/** The real app, the real server and the virtual robot, in real time. */
@RunWith(RobolectricTestRunner.class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@Config(sdk = 35)
public class EndToEndTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void userPairsIsLedToTheMugAndStopsASecondSearch() throws Exception {
    assumeTrue(
        "The server has not been built",
        new File(RealServer.classPath().split(File.pathSeparator, -1)[0]).exists());
    Path apk = folder.getRoot().toPath().resolve("app.apk");
    try (var phone = new Handset();
        var server = new RealServer(phone, folder.getRoot().toPath(), apk)) {
      server.becomeAdmin();
      offerTheApp(server, apk);
      pair(phone, server);
      List<Double> wheels = server.watchTheWheels();

      choose(phone, "We look together");
      phone.say("find my mug");
      hear(phone, "Looking for your mug");
      walk(phone);
      assertThat(hear(phone, "Your mug is at")).containsPattern("\\d+ o'clock, .* high, on the ");
      assertThat(phone.felt()).containsExactly(100, 100, 100, 100, 600);

      choose(phone, "The robot looks alone");
      phone.say("find my umbrella");
      hear(phone, "Looking for your umbrella");
      wheels.clear();
      phone.liveUntil(() -> wheels.stream().filter(speed -> speed > 0.05).count() > 5);
      phone.press("Stop");
      hear(phone, "I stopped, as you asked");
      phone.liveUntil(() -> wheels.get(wheels.size() - 1) == 0);
      int stoppedAt = wheels.size() - 1;
      long later = SystemClock.uptimeMillis() + 1500;
      phone.liveUntil(() -> SystemClock.uptimeMillis() > later);
      assertThat(wheels.stream().skip(stoppedAt)).containsOnly(0.0);

      useTheOtherRoutes(phone, server);
    }
  }

  private static void offerTheApp(RealServer server, Path apk) throws Exception {
    Api admin = server.admin();
    assertThat(server.ask(admin.request("GET", "server")).getBoolean("offersApp")).isFalse();
    Files.writeString(apk, "the app");
    assertThat(server.ask(admin.request("GET", "server")).getBoolean("offersApp")).isTrue();
    try (Response download = Traffic.fetchWithoutToken(admin, "/openguide.apk")) {
      assertThat(download.header("Content-Type"))
          .isEqualTo("application/vnd.android.package-archive");
      assertThat(download.body().string()).isEqualTo("the app");
    }
  }

  /** By the code alone, which shows that app and server compute its check digits alike. */
  private static void pair(Handset phone, RealServer server) throws Exception {
    JSONObject offer = server.ask(server.admin().inHome("POST", "pairings").json(Map.of()));
    Home home = server.admin().home().orElseThrow();
    assertThat(Invitation.read(offer.getString("appLink"), ""))
        .isEqualTo(Invitation.read(offer.getString("link"), ""))
        .extracting(Invitation::pin)
        .isEqualTo(home.pin());
    phone.installRecogniser();
    phone.launch();
    phone.fill("The ten-digit code", offer.getString("code"));
    phone.fill("The server’s address", home.origin().toString());
    phone.press("Pair");
    hear(phone, "This robot is simulated");
  }

  private static void choose(Handset phone, String setting) {
    phone.press("More", "Settings", setting);
    phone.launch();
  }

  /** Rests a finger on the pad as under TalkBack, and again if a busy machine misses a beat. */
  private static void walk(Handset phone) {
    phone.liveUntil(() -> phone.labels().contains("Hold to walk"));
    View pad = phone.control("Hold to walk");
    while (phone.heard().stream().noneMatch(words -> words.startsWith("Your mug is at"))) {
      phone.heard().clear();
      phone.finger(MotionEvent.ACTION_HOVER_ENTER, pad, 0);
      phone.liveUntil(
          () ->
              phone.heard().stream()
                  .anyMatch(
                      words -> words.startsWith("Your mug is at") || words.contains("let go")));
      phone.finger(MotionEvent.ACTION_HOVER_EXIT, pad, 0);
    }
  }

  private static void useTheOtherRoutes(Handset phone, RealServer server) throws Exception {
    Api admin = server.admin();
    phone.press("Get help");
    hear(phone, "alerted your caregivers");
    phone.press("More", "The robot’s camera", "Allow for 30 minutes");
    hear(phone, "may now look");
    phone.press("Refuse");
    assertThat(server.ask(admin.inHome("GET", "camera")).getBoolean("allowed")).isFalse();
    phone.back();
    phone.press("Settings", "Feet", "Very slow");
    JSONObject settings = server.ask(admin.inHome("GET", "settings"));
    assertThat(settings.getString("units")).isEqualTo("feet");
    assertThat(settings.getDouble("speedMetresPerSecond")).isEqualTo(0.2);
    phone.back();
    phone.press("My things");
    assertThat(phone.labels()).anyMatch(label -> label.startsWith("Find cup, on the"));
  }

  /** Waits for the words, and forgets them and all before them. */
  private static String hear(Handset phone, String part) {
    phone.liveUntil(() -> phone.heard().stream().anyMatch(words -> words.contains(part)));
    String words;
    do {
      words = phone.heard().remove(0);
    } while (!words.contains(part));
    return words;
  }
}
