package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Activity;
import android.content.Intent;
import android.hardware.Camera;
import android.net.Uri;
import android.widget.Checkable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import okio.Buffer;
import org.junit.Test;
import org.openguide.app.rig.AtHome;
import org.openguide.app.rig.FakeCamera;
import org.openguide.app.rig.Handset;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowCamera;
import org.robolectric.shadows.ShadowLooper;

/** Things, teaching, the caregiver, the camera and settings. */
public class HouseholdTest extends AtHome {
  private static final String TEACH = "POST homes/flat/taught";
  private static final String ALERT = "POST homes/flat/alerts";
  private static final String SETTINGS = "homes/flat/settings";

  @Test
  public void thingsAreListedFoundAndForgottenOnlyOnASecondPress() {
    server.answer("GET homes/flat/taught", 200, "{taught: [{name: 'my keys & fob'}]}");
    server.answer(
        "GET homes/flat/things",
        200,
        "{things: [{label: 'cup', name: null, carrier: 'counter', room: 'kitchen'}]}");
    connect();
    phone.press("More", "My things", "Forget my keys");
    assertThat(server.asked("DELETE homes/flat/taught")).isEmpty();
    phone.press("Press again");
    assertThat(server.asked("DELETE homes/flat/taught").get(0).url().queryParameter("name"))
        .isEqualTo("my keys & fob");
    phone.press("Find cup, on the counter, in the kitchen");
    assertThat(utterances()).containsExactly("find cup in the kitchen");
    assertThat(phone.labels()).contains("Talk");
  }

  @Test
  public void teachingTalksThroughFourPhotosAndLosesNoneToAFault() {
    ShadowCamera.addCameraInfo(0, new Camera.CameraInfo());
    server.answer(TEACH, 503, "{detail: 'The model is not there yet.'}");
    connect();
    phone.press("More", "My things", "Teach a thing", "Begin");
    assertThat(phone.heard()).last().asString().contains("what the thing is called");
    phone.fill("Its name", "my pill box");
    phone.press("Begin");
    for (int photo = 1; photo <= 4; photo++) {
      assertThat(phone.heard()).last().asString().startsWith("Photo " + photo + " of 4");
      phone.press("Take the photo");
      ShadowLooper.idleMainLooper(5, TimeUnit.SECONDS);
      phone.settle();
    }
    assertThat(phone.heard()).last().isEqualTo("The model is not there yet.");

    server.answer(TEACH, 201, "{spoken: 'I learnt your pill box. Photo 2 was dark.'}");
    phone.press("Send again");
    assertThat(phone.heard()).last().isEqualTo("I learnt your pill box. Photo 2 was dark.");
    String form = server.asked(TEACH).get(1).body().utf8();
    assertThat(form).contains("my pill box");
    assertThat(form.lines().filter(FakeCamera.PHOTO::equals)).hasSize(4);
  }

  @Test
  public void refusedCameraLeavesChoosingPhotos() {
    shadowOf(phone.app).denyPermissions(Manifest.permission.CAMERA);
    connect();
    phone.press("More", "My things", "Teach a thing");
    phone.fill("Its name", "my cane");
    phone.press("Begin");
    assertThat(phone.labels()).anyMatch(it -> it.contains("takes four photos"));
    phone.press("Do without it", "Choose photos");

    Uri photo = Uri.parse("content://pictures/1");
    shadowOf(phone.app.getContentResolver())
        .registerInputStream(photo, new Buffer().writeUtf8("a chosen photo").inputStream());
    shadowOf(phone.windows.top())
        .receiveResult(
            phone.windows.lastForOtherApp(), Activity.RESULT_OK, new Intent().setData(photo));
    phone.await(() -> !server.asked(TEACH).isEmpty());
    assertThat(server.asked(TEACH).get(0).body().utf8()).contains("my cane", "a chosen photo");
  }

  @Test
  @Config(sdk = 35)
  public void notificationIsExplainedOnceAndCanBeDoneWithout() {
    shadowOf(phone.app).denyPermissions(Manifest.permission.POST_NOTIFICATIONS);
    connect();
    assertThat(phone.labels()).anyMatch(it -> it.contains("one silent notification"));
    phone.press("Do without it", "Stop");
    assertThat(phone.labels()).contains("Talk");
    assertThat(server.asked(STOP)).hasSize(1);
  }

  @Test
  public void caregiverIsAlertedOrElseCanBePhoned() {
    connect();
    phone.press("Get help");
    phone.pass(1000);
    assertThat(server.asked(ALERT)).hasSize(1);
    assertThat(phone.heard()).singleElement().asString().contains("have been alerted");

    phone.press("More", "Settings");
    phone.fill("My caregiver’s phone number", "07700 900123");
    phone.launch();
    loseTheLink();
    phone.press("Get help");
    assertThat(phone.heard()).last().asString().contains("I could not alert");
    phone.press("More", "Phone my caregiver");
    assertThat(phone.windows.lastForOtherApp().getAction()).isEqualTo(Intent.ACTION_DIAL);
    assertThat(phone.windows.lastForOtherApp().getData().getSchemeSpecificPart())
        .isEqualTo("07700 900123");
  }

  @Test
  public void cameraIsAllowedAndRefused() {
    server.answer("PUT homes/flat/camera", 200, "{allowed: true, watchers: ['Ann']}");
    connect();
    phone.press("More", "The robot’s camera", "Allow for 30 minutes");
    assertThat(server.asked("PUT homes/flat/camera").get(0).field("minutes")).isEqualTo("30");
    assertThat(phone.labels()).contains("Looking through the camera now: Ann.");
    phone.press("Refuse");
    phone.pass(1000);
    assertThat(server.asked("DELETE homes/flat/camera")).hasSize(1);
    assertThat(phone.heard()).last().isEqualTo("Nobody may look through the camera.");
  }

  @Test
  public void settingsGoToTheServerAndShowOnlyWhatItKept() {
    server.answer("GET " + SETTINGS, 200, "{speechRate: 1.5, speedMetresPerSecond: 0.4}");
    server.answer("PATCH " + SETTINGS, 200, "{speechRate: 2, units: 'metres'}");
    connect();
    robotSearches();
    assertThat(phone.voice.rate).isEqualTo(1.5f);
    phone.press("More", "Settings");
    assertThat(ticked()).containsExactly("Usual pace", "1.5 times as fast");

    phone.press("Very slow", "Brief", "We look together", "Twice as fast");
    assertThat(phone.voice.rate).isEqualTo(2f);
    server.answer("PATCH " + SETTINGS, 503, "{detail: 'The database is down.'}");
    phone.press("Feet");
    assertThat(server.asked("PATCH " + SETTINGS))
        .map(change -> change.body().utf8().replace("\"", ""))
        .containsExactly(
            "{speedMetresPerSecond:0.2}",
            "{detail:brief}",
            "{mode:together}",
            "{speechRate:2}",
            "{units:feet}");
    assertThat(ticked()).containsExactly("Twice as fast", "Metres");
    assertThat(phone.heard()).last().isEqualTo("The database is down.");
  }

  private Stream<String> ticked() {
    return phone.views().stream()
        .filter(view -> view instanceof Checkable box && box.isChecked())
        .map(Handset::nameOf);
  }
}
