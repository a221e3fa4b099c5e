package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.app.Activity;
import android.content.pm.PackageManager;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Rect;
import android.os.Build;
import android.view.View;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.Button;
import android.widget.ScrollView;
import android.widget.TextView;
import com.google.android.apps.common.testing.accessibility.framework.AccessibilityCheckPreset;
import com.google.android.apps.common.testing.accessibility.framework.Parameters;
import com.google.android.apps.common.testing.accessibility.framework.uielement.AccessibilityHierarchy;
import com.google.android.apps.common.testing.accessibility.framework.uielement.AccessibilityHierarchyAndroid;
import com.google.android.apps.common.testing.accessibility.framework.utils.contrast.BitmapImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.Test;
import org.openguide.app.rig.AtHome;
import org.openguide.app.rig.Handset;
import org.openguide.app.screens.ShortcutActivity;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowSpeechRecognizer;

/** Runs Google's checks on every screen, and leaves a picture of each in target/…/screenshots. */
public class AccessibilityTest extends AtHome {
  private final Set<String> visited = new HashSet<>();
  private final Set<Rect> placesOfStop = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  public void everyScreenPassesAtNormalText() throws Exception {
    tour();
  }

  @Test
  @Config(fontScale = 2)
  public void everyScreenPassesAtDoubleText() throws Exception {
    tour();
  }

  @Test
  public void checksCatchAPlantedFault() {
    phone.launch();
    var button = (Button) phone.control("Pair");
    button.setTextColor(Color.WHITE);
    assertThat(check(draw())).singleElement().asString().contains("contrast");
  }

  private void tour() throws Exception {
    server.robot.put("simulated", true);
    server.answer("GET homes/flat/taught", 200, "{taught: [{name: 'my house keys'}]}");
    server.answer(
        "GET homes/flat/things",
        200,
        "{things: [{label: 'cup', carrier: 'counter', room: 'kitchen'}, {label: 'couch'}]}");
    server.answer(
        "GET homes/flat/settings",
        200,
        "{mode: scout, detail: normal, units: metres, speedMetresPerSecond: 0.4, speechRate: 1}");
    phone.launch();
    phone.press("Pair");
    inspect("pair-by-code");
    phone.openLink(server.link());
    inspect("pair-by-link");
    connect();
    tourTheMainScreen();
    phone.press("Type");
    inspect("type");
    phone.back();
    phone.press("More");
    inspect("more");
    for (String page : List.of("History", "The robot’s camera", "Settings", "How to use it")) {
      phone.press(page);
      inspect(page.toLowerCase(Locale.ROOT).replaceAll("\\W", "-"));
      phone.back();
    }
    phone.press("My things");
    inspect("things");
    phone.press("Teach a thing");
    phone.fill("Its name", "my pill box");
    phone.press("Begin");
    inspect("teach");
    shadowOf(phone.app).denyPermissions(Manifest.permission.CAMERA);
    phone.press("Take the photo");
    inspect("permission");

    assertThat(faults).isEmpty();
    assertThat(placesOfStop).hasSize(1);
    assertThat(
            phone
                .app
                .getPackageManager()
                .getPackageInfo(phone.app.getPackageName(), PackageManager.GET_ACTIVITIES)
                .activities)
        .extracting(activity -> activity.name)
        .filteredOn(name -> !visited.contains(name))
        .containsExactly(ShortcutActivity.class.getName());
  }

  private void tourTheMainScreen() throws IOException {
    inspect("main");
    assertThat(phone.labels()).startsWith("Talk", "Simulated robot").endsWith("Stop");
    phone.installRecogniser();
    phone.press("Talk");
    ShadowSpeechRecognizer recogniser = phone.listen();
    inspect("main-listening");
    recogniser.triggerOnResults(Handset.results("find my mug"));
    emit("type: 'heard', heard: {text: 'find my mug', by: 'Rosa'}");
    server.robot.put("offersToLead", true);
    robotSays(
        "Your mug is at 2 o'clock, about 5 metres away, waist high, on the counter. Shall I come back and lead you there?",
        "answer",
        "found");
    inspect("main-offer");
    phone.press("Lead me there");
    assertThat(utterances()).endsWith("lead me there");
    robotLeads();
    inspect("main-leading");
  }

  /** Goes down the page, since only what shows is checked. */
  private void inspect(String name) throws IOException {
    phone.pass(100);
    Activity screen = phone.windows.top();
    visited.add(screen.getClass().getName());
    View stop = screen.findViewById(R.id.stop);
    if (stop.isShown()) {
      var place = new Rect();
      stop.getGlobalVisibleRect(place);
      placesOfStop.add(place);
    }
    ScrollView page = screen.findViewById(R.id.scroll);
    if (page != null) {
      page.scrollTo(0, 0);
      assertThat(isHeading(screen.findViewById(R.id.title))).as(name).isTrue();
    }
    phone.views().stream()
        .filter(view -> view instanceof TextView text && isCutOff(text))
        .forEach(view -> faults.add(name + " cuts off " + Handset.nameOf(view)));
    for (int part = 1; ; part++) {
      Bitmap picture = draw();
      save(picture, name + "-" + part);
      check(picture).forEach(fault -> faults.add(name + ": " + fault));
      if (page == null || !page.canScrollVertically(1)) {
        return;
      }
      page.scrollBy(0, page.getHeight() * 4 / 5);
    }
  }

  private static boolean isHeading(View view) {
    AccessibilityNodeInfo node = view.createAccessibilityNodeInfo();
    return Build.VERSION.SDK_INT >= Build.VERSION_CODES.P
        ? node.isHeading()
        : node.getCollectionItemInfo().isHeading();
  }

  private static boolean isCutOff(TextView text) {
    int room = text.getHeight() - text.getCompoundPaddingTop() - text.getCompoundPaddingBottom();
    return text.getLayout().getHeight() > room;
  }

  private Bitmap draw() {
    View window = phone.windows.top().getWindow().getDecorView();
    Bitmap picture =
        Bitmap.createBitmap(window.getWidth(), window.getHeight(), Bitmap.Config.ARGB_8888);
    window.jumpDrawablesToCurrentState();
    window.draw(new Canvas(picture));
    return picture;
  }

  /** Warnings count as faults. */
  private List<String> check(Bitmap picture) {
    AccessibilityHierarchy views =
        AccessibilityHierarchyAndroid.newBuilder(phone.windows.top().getWindow().getDecorView())
            .build();
    var parameters = new Parameters();
    parameters.putScreenCapture(new BitmapImage(picture));
    return AccessibilityCheckPreset.getAccessibilityHierarchyChecksForPreset(
            AccessibilityCheckPreset.LATEST)
        .stream()
        .flatMap(check -> check.runCheckOnHierarchy(views, null, parameters).stream())
        .filter(result -> Set.of("ERROR", "WARNING").contains(result.getType().name()))
        .map(result -> result.getElement().getText() + ": " + result.getMessage(Locale.ENGLISH))
        .toList();
  }

  private void save(Bitmap picture, String name) throws IOException {
    int percent = Math.round(100 * phone.app.getResources().getConfiguration().fontScale);
    Path folder =
        Path.of(
            System.getProperty("openguide.screenshots"),
            "api" + Build.VERSION.SDK_INT + "-" + percent);
    try (OutputStream out =
        Files.newOutputStream(Files.createDirectories(folder).resolve(name + ".png"))) {
      picture.compress(Bitmap.CompressFormat.PNG, 100, out);
    }
  }
}
