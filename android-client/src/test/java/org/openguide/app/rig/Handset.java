package org.openguide.app.rig;

import static org.robolectric.Shadows.shadowOf;

import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.net.Uri;
import android.os.Bundle;
import android.os.SystemClock;
import android.os.Vibrator;
import android.provider.Settings;
import android.speech.RecognitionService;
import android.speech.SpeechRecognizer;
import android.speech.tts.TextToSpeech;
import android.view.InputDevice;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityManager;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.EditText;
import android.widget.TextView;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openguide.app.OpenGuideApp;
import org.openguide.app.device.Permission;
import org.openguide.app.link.EventLink;
import org.openguide.app.link.Traffic;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.shadows.ShadowPackageManager;
import org.robolectric.shadows.ShadowSpeechRecognizer;
import org.robolectric.shadows.ShadowTextToSpeech;
import org.robolectric.shadows.ShadowToneGenerator;

/** The real app on a simulated phone with TalkBack, and the fingers, ears and voice of its user. */
public final class Handset implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final long STEP_MILLIS = 50;

  public final OpenGuideApp app = OpenGuideApp.of(RuntimeEnvironment.getApplication());
  public final Windows windows = new Windows();
  public final FakeSpeechEngine voice =
      Shadow.extract(ShadowTextToSpeech.getLastTextToSpeechInstance());
  public final FakeScreenReader talkBack =
      Shadow.extract(app.getSystemService(AccessibilityManager.class));

  /** If false, each message goes on until the test ends it. */
  public boolean speaksInstantly = true;

  /** Tells the requests for which time need not wait, since no answer will come. */
  Predicate<String> unanswered = path -> false;

  public Handset() {
    FakeKeystore.install();
    talkBack.setEnabled(true);
    talkBack.setTouchExplorationEnabled(true);
    talkBack.speaking = false;
    ShadowSpeechRecognizer.setIsOnDeviceRecognitionAvailable(false);
    ShadowTextToSpeech.addLanguageAvailability(Locale.ENGLISH);
    voice.getOnInitListener().onInit(TextToSpeech.SUCCESS);
    shadowOf(app)
        .grantPermissions(
            Stream.of(Permission.values()).map(Permission::androidName).toArray(String[]::new));
    run();
  }

  public void installRecogniser() {
    var name = new ComponentName("some.vendor", "Recogniser");
    ShadowPackageManager packages = shadowOf(app.getPackageManager());
    packages.addServiceIfNotPresent(name);
    packages.addIntentFilterForService(
        name, new IntentFilter(RecognitionService.SERVICE_INTERFACE));
    Settings.Secure.putString(
        app.getContentResolver(), "voice_recognition_service", name.flattenToString());
  }

  public void launch() {
    start(app.getPackageManager().getLaunchIntentForPackage(app.getPackageName()));
  }

  public void openLink(String link) {
    start(new Intent(Intent.ACTION_VIEW, Uri.parse(link)).addCategory(Intent.CATEGORY_BROWSABLE));
  }

  public void start(Intent intent) {
    app.startActivity(intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
    settle();
  }

  public void back() {
    windows.top().finish();
    settle();
  }

  /** Returns the views that are showing, in a screen reader's order. */
  public List<View> views() {
    return within(windows.top().getWindow().getDecorView()).toList();
  }

  public static String nameOf(View view) {
    if (view.getContentDescription() != null) {
      return view.getContentDescription().toString();
    }
    return view instanceof TextView text ? text.getText().toString() : "";
  }

  public List<String> labels() {
    return views().stream()
        .filter(View::isImportantForAccessibility)
        .map(Handset::nameOf)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public View control(String name) {
    return views().stream()
        .filter(view -> view.isClickable() && nameOf(view).startsWith(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No \"" + name + "\" among " + labels()));
  }

  /** Double-taps each in turn. */
  public void press(String... names) {
    for (String name : names) {
      control(name).performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null);
      settle();
    }
  }

  public EditText fill(String label, String text) {
    View caption =
        views().stream().filter(view -> nameOf(view).startsWith(label)).findFirst().orElseThrow();
    EditText field = windows.top().findViewById(caption.getLabelFor());
    field.setText(text);
    return field;
  }

  /** Returns whether the app kept the key for itself. */
  public boolean pressKey(int code) {
    boolean taken = windows.top().dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, code));
    windows.top().dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_UP, code));
    settle();
    return taken;
  }

  /** Sends a touch, or a hover as explore-by-touch makes of it, through the whole window. */
  public void finger(int action, View view, float rightOfMiddle) {
    int[] corner = new int[2];
    view.getLocationInWindow(corner);
    float x = corner[0] + view.getWidth() / 2f + rightOfMiddle;
    float y = corner[1] + view.getHeight() / 2f;
    long now = SystemClock.uptimeMillis();
    MotionEvent event = MotionEvent.obtain(now, now, action, x, y, 0);
    event.setSource(InputDevice.SOURCE_TOUCHSCREEN);
    if (event.isTouchEvent()) {
      windows.top().dispatchTouchEvent(event);
    } else {
      windows.top().dispatchGenericMotionEvent(event);
    }
    run();
  }

  /** Waits for the app to start a recogniser, and makes that ready. */
  public ShadowSpeechRecognizer listen() {
    pass(300);
    ShadowSpeechRecognizer recogniser = recogniser();
    recogniser.triggerOnReadyForSpeech(new Bundle());
    return recogniser;
  }

  public ShadowSpeechRecognizer recogniser() {
    return shadowOf(ShadowSpeechRecognizer.getLatestSpeechRecognizer());
  }

  public void say(String words) {
    press("Talk");
    listen().triggerOnResults(results(words));
    settle();
  }

  public static Bundle results(String words) {
    var results = new Bundle();
    results.putStringArrayList(
        SpeechRecognizer.RESULTS_RECOGNITION, new ArrayList<>(List.of(words)));
    return results;
  }

  public List<String> heard() {
    return voice.begun;
  }

  public void awaitHearing(String part) {
    await(() -> heard().stream().anyMatch(text -> text.contains(part)));
  }

  public List<Integer> tones() {
    return ShadowToneGenerator.getPlayedTones().stream()
        .map(ShadowToneGenerator.Tone::type)
        .toList();
  }

  /** Returns the latest pattern, without its leading pause. */
  public long[] felt() {
    long[] pattern = shadowOf(app.getSystemService(Vibrator.class)).getPattern();
    return Arrays.copyOfRange(pattern, 1, pattern.length);
  }

  /** Lets the phone's time pass. It stands still for the network, so a slow machine passes too. */
  public void pass(long millis) {
    long step = Math.max(STEP_MILLIS, millis / 60);
    settle();
    for (long left = millis; left > 0; left -= step) {
      ShadowLooper.idleMainLooper(Math.min(step, left), TimeUnit.MILLISECONDS);
      settle();
    }
  }

  /** Runs the app until the condition holds, with the phone's time standing still. */
  public void await(BooleanSupplier condition) {
    await(condition, false);
  }

  /** Runs the app until the condition holds, with the phone's time keeping up with the world's. */
  public void liveUntil(BooleanSupplier condition) {
    await(condition, true);
  }

  private void await(BooleanSupplier condition, boolean live) {
    long start = System.nanoTime();
    long phoneStart = SystemClock.uptimeMillis();
    for (run(); !condition.getAsBoolean(); run()) {
      Duration waited = Duration.ofNanos(System.nanoTime() - start);
      if (waited.compareTo(live ? PATIENCE : PATIENCE.dividedBy(4)) > 0) {
        throw new AssertionError("It never happened. The user heard " + heard());
      }
      LockSupport.parkNanos(live ? 10_000_000 : 500_000);
      if (live) {
        long behind = phoneStart + waited.toMillis() - SystemClock.uptimeMillis();
        ShadowLooper.idleMainLooper(Math.max(0, behind), TimeUnit.MILLISECONDS);
      }
    }
  }

  public void settle() {
    await(
        () -> {
          // An answer is handed to the app before its request counts as over.
          boolean quiet = isQuiet();
          run();
          return quiet && isQuiet();
        });
  }

  private boolean isQuiet() {
    boolean up = app.guide().linkState() == EventLink.State.UP;
    return Traffic.pathsUnderWay(app.api()).stream()
        .allMatch(unanswered.or(path -> up && path.endsWith("/socket")));
  }

  private void run() {
    do {
      if (speaksInstantly && voice.saying != null) {
        voice.finish();
      }
      int voices = (voice.saying == null ? 0 : 1) + (talkBack.speaking ? 1 : 0);
      AudioAttributes speech =
          new AudioAttributes.Builder()
              .setUsage(AudioAttributes.USAGE_ASSISTANCE_ACCESSIBILITY)
              .build();
      shadowOf(app.getSystemService(AudioManager.class))
          .setActivePlaybackConfigurationsFor(Collections.nCopies(voices, speech));
      ShadowLooper.idleMainLooper();
      windows.obey();
    } while (speaksInstantly && voice.saying != null);
  }

  private static Stream<View> within(View view) {
    if (view.getVisibility() != View.VISIBLE) {
      return Stream.empty();
    }
    return view instanceof ViewGroup group
        ? Stream.concat(
            Stream.of(view),
            IntStream.range(0, group.getChildCount())
                .boxed()
                .flatMap(i -> within(group.getChildAt(i))))
        : Stream.of(view);
  }

  @Override
  public void close() {
    app.guide().switchOff();
    settle();
  }
}
