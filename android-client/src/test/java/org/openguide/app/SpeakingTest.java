package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;

import android.media.AudioAttributes;
import android.speech.tts.TextToSpeech;
import android.view.View;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityNodeInfo;
import org.junit.Test;
import org.openguide.app.rig.AtHome;
import org.openguide.app.rig.Handset;

public class SpeakingTest extends AtHome {
  private static final long[] LEFT = {150, 150, 150, 150, 150, 150, 150};
  private static final long[] RIGHT = {150, 60, 150, 450, 150, 60, 150};

  @Test
  public void messagesGoByPriorityAndStaleOnesAreDropped() {
    connect();
    phone.speaksInstantly = false;
    robotSays("Still looking.", "progress", "running");
    robotSays("First answer.", "answer", "running");
    robotSays("Second answer.", "answer", "running");
    robotSays("Nearly there.", "progress", "running");
    phone.pass(2500);
    finishSpeaking();
    finishSpeaking();
    assertThat(phone.heard()).containsExactly("Still looking.", "First answer.", "Second answer.");

    phone.heard().clear();
    robotSays("A long answer.", "answer", "running");
    robotSays("Turning left.", "answer", "running", LEFT);
    finishSpeaking();
    robotSays("Going on.", "answer", "running");
    robotSays("I stopped.", "safety", "paused");
    finishSpeaking();
    assertThat(phone.heard())
        .containsExactly("A long answer.", "Turning left.", "A long answer.", "I stopped.");
    assertThat(phone.voice.stream.getUsage())
        .isEqualTo(AudioAttributes.USAGE_ASSISTANCE_ACCESSIBILITY);
  }

  @Test
  public void newsOfAStopEndsWhenTheRobotGoesOn() {
    connect();
    phone.speaksInstantly = false;
    robotSays("I stopped because you let go.", "safety", "paused");
    robotSays("Going on.", "answer", "running");
    phone.pass(100);
    assertThat(phone.voice.saying).isEqualTo("Going on.");
  }

  @Test
  public void answerWaitsForTalkBackButAWarningSilencesIt() {
    connect();
    phone.speaksInstantly = false;
    phone.talkBack.speaking = true;
    robotSays("Your mug is on the shelf.", "answer", "running");
    phone.pass(3000);
    assertThat(phone.heard()).isEmpty();
    phone.talkBack.speaking = false;
    phone.pass(200);
    assertThat(phone.voice.saying).isEqualTo("Your mug is on the shelf.");

    phone.talkBack.speaking = true;
    phone.pass(200);
    assertThat(phone.voice.saying).as("once TalkBack has begun").isNull();
    phone.talkBack.speaking = false;
    phone.pass(200);
    phone.voice.flush();
    phone.pass(700);
    assertThat(phone.heard()).hasSize(3).containsOnly("Your mug is on the shelf.");

    phone.talkBack.speaking = true;
    robotSays("I stopped.", "safety", "paused");
    assertThat(phone.voice.saying).isEqualTo("I stopped.");
    assertThat(phone.talkBack.speaking).isFalse();
  }

  @Test
  public void messageIsSaidByTheAppOrByTalkBackAndNeverByBoth() {
    connect();
    robotSays("By the app.", "answer", "running");
    assertThat(Handset.nameOf(caption())).isEqualTo("By the app.");
    assertThat(caption().getAccessibilityLiveRegion())
        .isEqualTo(View.ACCESSIBILITY_LIVE_REGION_NONE);

    phone.press("More", "Settings", "Give messages to my screen reader");
    phone.launch();
    robotSays("By TalkBack.", "answer", "running");
    assertThat(Handset.nameOf(caption())).isEqualTo("By TalkBack.");
    assertThat(caption().getAccessibilityLiveRegion())
        .isEqualTo(View.ACCESSIBILITY_LIVE_REGION_POLITE);
    robotSays("Stopped, by TalkBack.", "safety", "paused");
    assertThat(caption().getAccessibilityLiveRegion())
        .isEqualTo(View.ACCESSIBILITY_LIVE_REGION_ASSERTIVE);

    phone.windows.switchScreen(false);
    robotSays("In the pocket.", "safety", "paused");
    assertThat(phone.heard()).containsExactly("By the app.", "In the pocket.");
  }

  @Test
  public void captionHoldsStillUnderTalkBacksFocus() {
    connect();
    robotSays("First.", "answer", "running");
    caption().performAccessibilityAction(AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS, null);
    robotSays("Second.", "answer", "running");
    assertThat(Handset.nameOf(caption())).isEqualTo("First.");
    phone
        .control("Talk")
        .performAccessibilityAction(AccessibilityNodeInfo.ACTION_ACCESSIBILITY_FOCUS, null);
    phone.pass(500);
    assertThat(Handset.nameOf(caption())).isEqualTo("Second.");
  }

  @Test
  public void withoutASpeechEngineTalkBackSaysIt() {
    phone.voice.getOnInitListener().onInit(TextToSpeech.ERROR);
    connect();
    phone.windows.switchScreen(false);
    robotSays("I stopped.", "safety", "paused");
    assertThat(phone.heard()).isEmpty();
    assertThat(phone.talkBack.getSentAccessibilityEvents())
        .filteredOn(event -> event.getEventType() == AccessibilityEvent.TYPE_ANNOUNCEMENT)
        .extracting(event -> event.getText().get(0).toString())
        .containsExactly("I stopped.");
  }

  @Test
  public void leftRightArrivalAndDangerEachFeelDifferent() {
    connect();
    robotSays("Turning left.", "answer", "running", LEFT);
    assertThat(phone.felt()).containsExactly(LEFT);
    robotSays("Turning right.", "answer", "running", RIGHT);
    assertThat(phone.felt()).containsExactly(RIGHT);
    emit(speech("Your mug is here.", "answer", "found") + ", result: {found: true}");
    assertThat(phone.felt()).containsExactly(100, 100, 100, 100, 600);
    assertThat(phone.tones()).isEmpty();
    robotSays("I stopped.", "safety", "paused", 1000);
    assertThat(phone.felt()).containsExactly(1000);
    assertThat(phone.tones()).hasSize(1);
  }

  @Test
  public void repeatAdmitsAgeAndTheHistoryHasBothSides() {
    connect();
    emit("type: 'heard', heard: {text: 'find my mug', by: 'Rosa'}");
    robotSays("Turning left.", "answer", "running", LEFT);
    phone.press("Repeat");
    phone.pass(6000);
    phone.press("Repeat");
    assertThat(phone.heard())
        .containsExactly("Turning left.", "Turning left.", "Earlier: Turning left.");

    phone.press("More", "History");
    assertThat(phone.labels())
        .map(label -> label.lines().findFirst().orElseThrow())
        .containsExactly("History", "Turning left.", "Rosa said: find my mug", "Stop");
  }

  private View caption() {
    return phone.windows.top().findViewById(R.id.caption);
  }

  private void finishSpeaking() {
    phone.voice.finish();
    phone.pass(100);
  }
}
