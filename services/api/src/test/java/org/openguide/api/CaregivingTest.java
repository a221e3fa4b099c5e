package org.openguide.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openguide.api.Client.assertProblem;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.openguide.api.alerts.Lookout;
import org.openguide.api.camera.NewestFrames;
import org.openguide.api.camera.Viewing;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Point2;
import org.openguide.contracts.robot.Halt;
import org.openguide.contracts.search.Preferences;
import org.openguide.contracts.search.SearchState;
import tools.jackson.databind.JsonNode;

/** What the dashboard and the app do. */
class CaregivingTest extends OnAnErasedHome {
  @Test
  void aCallForHelpStopsTheRobotAndWaitsToBeAcknowledged() throws InterruptedException {
    try (Listener listener = Listener.overSocket(admin, "types=heard,alert")) {
      ROBOT.stopped = false;
      assertThat(phone.post("utterances", "{'text': 'help'}").at("/speech/text").asString())
          .contains("alerted your caregivers");
      assertThat(ROBOT.stopped).isTrue();
      assertThat(listener.next().at("/heard").toString()).contains("help", "Phone");
      String id = listener.next().at("/alert/id").asString();
      assertThat(phone.post("homes/flat/alerts", "{}").at("/id").asString()).isEqualTo(id);
      assertThat(listener.next().at("/alert/id").asString()).isEqualTo(id);

      server.bean(Lookout.class).lookAt(Instant.now().plusSeconds(61));
      assertThat(said().getFirst()).startsWith("Nobody has seen your call");

      admin.post("homes/flat/alerts/" + id + "/acknowledge", "");
      admin.post("homes/flat/alerts/" + id + "/acknowledge", "");

      assertThat(listener.next().at("/alert/acknowledgedBy").asString()).isEqualTo("Admin");
      assertThat(said())
          .startsWith("Admin has seen your call for help.")
          .containsOnlyOnce("Admin has seen your call for help.");
      assertThat(admin.get("homes/flat/alerts?open=true").at("/alerts")).isEmpty();
      assertThat(admin.get("homes/flat/alerts").at("/alerts")).hasSize(1);
    }
  }

  @Test
  void aFailedSearchAHazardAndALostLinkRaiseAlertsButAStopDoesNot() {
    Lookout lookout = server.bean(Lookout.class);
    Instant later = Instant.now().plusSeconds(3600);
    UUID id = search("find my mug");
    warn(id, SearchState.PAUSED, Halt.ASKED.spoken());
    lookout.lookAt(later);
    warn(id, SearchState.PAUSED, Halt.BUMPER.spoken());
    warn(id, SearchState.RUNNING, "Going on.");
    lookout.lookAt(later);
    assertThat(openAlerts()).isEmpty();

    warn(id, SearchState.PAUSED, Halt.BUMPER.spoken());
    lookout.lookAt(later);
    warn(id, SearchState.GAVE_UP, "I could not find your mug.");
    ROBOT.connected = false;
    lookout.lookAt(later);
    lookout.lookAt(later.plusSeconds(20));
    lookout.lookAt(later.plusSeconds(40));
    ROBOT.connected = true;

    assertThat(openAlerts()).containsExactly("offline", "search_failed", "stuck");
    JsonNode first = admin.get("homes/flat/alerts?limit=2");
    assertThat(
            admin
                .get("homes/flat/alerts?cursor=" + first.at("/next").asString())
                .findValuesAsString("kind"))
        .containsExactly("stuck");
  }

  @Test
  void theCameraShowsOnlyWhileAllowedAndTheUserHearsWhoWatches() throws IOException {
    assertProblem(admin.call("GET", "robots/robot/camera", ""), 403);
    phone.ok("PUT", "homes/flat/camera", "{'minutes': 5}");
    assertThat(watch().getRGB(4, 4) >> 16 & 0xFF).isGreaterThan(240);
    watch();
    assertThat(said()).startsWith("Admin is watching through my camera.").hasSize(2);
    assertThat(phone.get("homes/flat/camera").at("/watchers/0").asString()).isEqualTo("Admin");
    assertThat(audited()).startsWith("Admin watched", "Phone camera_allowed");

    server.bean(Viewing.class).expireAt(Instant.now().plusSeconds(20));
    assertThat(said()).startsWith("Admin has stopped watching.");
    server.bean(Viewing.class).expireAt(Instant.now().plusSeconds(301));
    assertProblem(admin.call("GET", "robots/robot/camera", ""), 403);

    phone.ok("PUT", "homes/flat/camera", "");
    watch();
    phone.ok("DELETE", "homes/flat/camera", "");
    assertProblem(admin.call("GET", "robots/robot/camera", ""), 403);
    assertThat(said()).startsWith("Nobody can look through my camera now.");
  }

  @Test
  void theAuditLogSaysWhoMovedAndWhoStopped() {
    UUID id = search("find my mug");
    admin.post("robots/robot/stop", "");
    admin.post("robots/robot/stop", "");
    phone.post("utterances", "{'text': 'stop'}");
    admin.post("searches/" + id + "/cancel", "");

    assertThat(audited())
        .containsExactly(
            "Admin cancelled",
            "Phone stopped",
            "Admin stopped",
            "Phone moved",
            "Phone paired",
            "Admin invited",
            "Admin erased");
  }

  @Test
  void settingsShapeTheNextSearchAndFollowTheSpokenPace() throws InterruptedException {
    assertProblem(phone.call("PATCH", "homes/flat/settings", "{'speedMetresPerSecond': 2}"), 400);
    phone.ok(
        "PATCH",
        "homes/flat/settings",
        "{'units': 'Feet', 'detail': 'brief', 'speedMetresPerSecond': 0.3}");
    assertThat(ROBOT.paces).containsEntry(ScriptedRobot.ID, 0.3).doesNotContainKey(NEIGHBOUR);

    var recording =
        phone
            .request("utterances?detail=full")
            .setHeader("Content-Type", "audio/webm;codecs=opus")
            .POST(BodyPublishers.ofString("find my mug"));
    assertThat(Client.json(phone.send(recording, BodyHandlers.ofString())).at("/text").asString())
        .isEqualTo("find my mug");
    assertThat(ROBOT.orders.getFirst().preferences())
        .isEqualTo(
            new Preferences(
                Preferences.Mode.SCOUT, Preferences.Detail.FULL, Preferences.Units.FEET));

    ROBOT.paces.put(ScriptedRobot.ID, 0.2);
    TestServer.await(
        () -> phone.get("homes/flat/settings").at("/speedMetresPerSecond").asDouble() == 0.2);
  }

  @Test
  void photosAndRecordingsComeAsForms() {
    String name = "--cut\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nZoë's keys\r\n";
    String file =
        "--cut\r\nContent-Disposition: form-data; name=\"photos\"; filename=\"a.jpg\"\r\n\r\n";
    String end = "\r\n--cut--\r\n";

    JsonNode learnt =
        Client.json(upload("homes/flat/taught", name + file + "123\r\n" + file + "12345" + end));
    assertThat(learnt.at("/spoken").asString()).contains("Zoë's keys", "a.jpg 3", "a.jpg 5");
    assertProblem(upload("homes/flat/taught", file + "123" + end), 400);
    assertProblem(upload("homes/flat/taught", name + file + "cut short"), 400);
    assertProblem(upload("homes/flat/taught", name + file + "x".repeat(26 << 20) + end), 413);
    assertThat(Client.json(upload("utterances", file + "stop" + end)).at("/intent").asString())
        .isEqualTo("stop");
  }

  @Test
  void zonesReachWhoeverObeysThem() {
    assertProblem(
        admin.call("POST", "homes/flat/zones", "{'name': 'line', 'corners': [{'x': 0, 'y': 0}]}"),
        400);
    String path = "homes/flat/zones/" + admin.post("homes/flat/zones", ZONE).at("/id").asString();
    assertThat(phone.get("robots/robot/map").at("/zones/0/name").asString()).isEqualTo(MARKUP);
    admin.ok("PUT", path, ZONE.replace("'y': 1", "'y': 3"));

    assertThat(ROBOT.zones.get(ScriptedRobot.ID))
        .singleElement()
        .matches(zone -> zone.distanceTo(new Point2(0.9, 2)) < 0);
    assertThat(ROBOT.zones.get(NEIGHBOUR)).isEmpty();
    admin.ok("DELETE", path, "");
    assertThat(ROBOT.zones.get(ScriptedRobot.ID)).isEmpty();
  }

  private static BufferedImage watch() throws IOException {
    int[] red = new int[64];
    Arrays.fill(red, 0xFF0000);
    server
        .bean(NewestFrames.class)
        .accept(
            ScriptedRobot.ID,
            new Frame(0, null, null, new ColourImage(8, 8, red), null, null, null));
    return ImageIO.read(
        admin.send(admin.request("robots/robot/camera"), BodyHandlers.ofInputStream()).body());
  }
}
