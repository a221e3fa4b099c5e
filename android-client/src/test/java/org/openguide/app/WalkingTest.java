package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;

import android.view.KeyEvent;
import android.view.MotionEvent;
import android.view.View;
import android.widget.EditText;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.openguide.app.link.EventLink;
import org.openguide.app.rig.AtHome;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowPowerManager;

public class WalkingTest extends AtHome {
  private static final String HEARTBEAT = "POST robots/robot/heartbeat";

  private View pad;

  @Before
  public void takeTheHandle() {
    connect();
    assertThat(server.asked(HEARTBEAT)).isEmpty();
    robotLeads();
    pad = phone.control("Hold to walk");
  }

  @Test
  public void fingerThatRestsUnderExploreByTouchHoldsUntilItLifts() {
    phone.finger(MotionEvent.ACTION_HOVER_ENTER, pad, -200);
    for (int x = -100; x <= 200; x += 100) {
      assertThat(beatsOver(400)).as("while the finger explores").doesNotContain(true);
      phone.finger(MotionEvent.ACTION_HOVER_MOVE, pad, x);
    }
    phone.pass(900);
    assertThat(beatsOver(900)).hasSizeGreaterThanOrEqualTo(5).containsOnly(true);
    phone.finger(MotionEvent.ACTION_HOVER_EXIT, pad, 200);
    assertThat(beatsOver(1000)).hasSizeGreaterThanOrEqualTo(2).containsOnly(false);
  }

  @Test
  public void doubleTapExplainsAndNeverLatches() {
    phone.press("Hold to walk");
    assertThat(beatsOver(1500)).containsOnly(false);
    assertThat(phone.heard()).last().asString().contains("rest one finger");
  }

  @Test
  public void touchOrKeyHoldsAndAnyDoubtLetsGo() {
    List<Runnable> doubts =
        List.of(
            () -> phone.finger(MotionEvent.ACTION_UP, pad, 0),
            () -> phone.finger(MotionEvent.ACTION_CANCEL, pad, 0),
            () -> phone.finger(MotionEvent.ACTION_MOVE, pad, 2000),
            () -> pad.onWindowFocusChanged(false),
            () -> phone.pressKey(KeyEvent.KEYCODE_VOLUME_DOWN));
    for (Runnable doubt : doubts) {
      phone.finger(MotionEvent.ACTION_DOWN, pad, 0);
      assertThat(beatsOver(300)).containsOnly(true);
      doubt.run();
      assertThat(beatsOver(500)).containsOnly(false);
      phone.finger(MotionEvent.ACTION_UP, pad, 0);
    }
    pad.dispatchKeyEvent(new KeyEvent(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_SPACE));
    assertThat(beatsOver(300)).containsOnly(true);
    phone.windows.switchScreen(false);
    assertThat(beatsOver(1500)).as("in the pocket").hasSizeGreaterThan(2).containsOnly(false);
  }

  @Test
  public void takingHoldGoesOnOnlyAfterLettingGo() {
    robotSays("I stopped at a drop.", "safety", "paused");
    holdBriefly();
    assertThat(utterances()).isEmpty();

    server.robot.put("letGo", true);
    phone.pass(600);
    holdBriefly();
    assertThat(utterances()).containsExactly("go on");

    phone.press("Stop");
    holdBriefly();
    assertThat(utterances()).hasSize(1);
  }

  @Test
  public void lostLinkIsAnnouncedEndsTheHoldAndBringsBackNothingStale() {
    phone.finger(MotionEvent.ACTION_DOWN, pad, 0);
    phone.heard().clear();
    loseTheLink();
    assertThat(phone.heard()).singleElement().asString().startsWith("Connection lost. Stand still");
    assertThat(phone.felt()).containsExactly(1000);

    server.emit(speech("Turning left.", "answer", "running", 150));
    server.emit(speech("I lost touch with your phone.", "safety", "paused"));
    phone.pass(4000);
    phone.heard().clear();
    server.comeBack();
    int beats = server.asked(HEARTBEAT).size();
    phone.pass(4000);
    phone.await(() -> phone.app.guide().announcer().history().newestFirst().size() >= 4);
    phone.pass(1000);

    assertThat(String.join(" ", phone.heard()))
        .contains("Connected.", "The robot has stopped.", "What you missed is in the history.")
        .doesNotContain("Turning left.", "lost touch");
    assertThat(server.asked(HEARTBEAT).stream().skip(beats).map(it -> it.field("holding")))
        .containsOnly("false");
    phone.press("More", "History");
    assertThat(phone.labels()).filteredOn(it -> it.startsWith("Turning left.")).hasSize(1);
    assertThat(phone.labels()).filteredOn(it -> it.startsWith("Take the handle")).hasSize(1);
  }

  @Test
  @Config(sdk = 35)
  public void socketThatAnswersNoPingIsGivenUp() {
    server.freeze();
    phone.app.join(server.home());
    phone.await(() -> phone.app.guide().linkState() == EventLink.State.DOWN);
    server.comeBack();
  }

  @Test
  public void requestIsNeverSentLate() {
    server.neverAnswer(UTTERANCE);
    phone.app.guide().say("find my keys");
    phone.await(() -> !utterances().isEmpty());
    loseTheLink();
    phone.awaitHearing("I will not send that again");
    phone.press("Type");
    EditText field = phone.fill("Anything", "go on");
    phone.press("Send");
    assertThat(phone.heard()).last().asString().contains("that was not sent");
    assertThat(field.isShown()).isTrue();

    server.comeBack();
    phone.pass(5000);
    assertThat(phone.heard()).last().isEqualTo("Connected.");
    assertThat(utterances()).containsExactly("find my keys");
  }

  @Test
  public void arrivalThatComesLateIsPointedToButNotSpoken() {
    phone.heard().clear();
    emit("at: '2020-01-01T00:00:00Z', " + speech("Your mug is here.", "answer", "found"));
    phone.pass(1000);
    assertThat(phone.heard()).containsExactly("What you missed is in the history.");
  }

  @Test
  public void forgottenPhoneGoesToSleepAndKeepsQuiet() {
    robotSays("Your mug is here.", "answer", "found");
    phone.windows.switchScreen(false);
    phone.pass(601_000);
    assertThat(ShadowPowerManager.getLatestWakeLock().isHeld()).isFalse();
    phone.heard().clear();
    loseTheLink();
    server.comeBack();
    phone.pass(2000);
    assertThat(phone.app.guide().linkState()).isEqualTo(EventLink.State.UP);
    assertThat(phone.heard()).isEmpty();

    robotSays("Ann is watching through my camera.", "answer", "null");
    assertThat(phone.heard()).hasSize(1);
  }

  private void holdBriefly() {
    phone.finger(MotionEvent.ACTION_DOWN, pad, 0);
    phone.pass(300);
    phone.finger(MotionEvent.ACTION_UP, pad, 0);
  }

  private List<Boolean> beatsOver(long millis) {
    phone.settle();
    int before = server.asked(HEARTBEAT).size();
    phone.pass(millis);
    return server.asked(HEARTBEAT).stream()
        .skip(before)
        .map(beat -> Boolean.valueOf(beat.field("holding")))
        .toList();
  }
}
