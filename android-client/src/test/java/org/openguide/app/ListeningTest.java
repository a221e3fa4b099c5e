package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.Manifest;
import android.content.Intent;
import android.speech.RecognizerIntent;
import android.speech.SpeechRecognizer;
import android.view.KeyEvent;
import java.util.HashMap;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;
import org.openguide.app.rig.AtHome;
import org.openguide.app.rig.FakeMediaSession;
import org.openguide.app.rig.Handset;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowAudioRecord;
import org.robolectric.shadows.ShadowSpeechRecognizer;
import org.xmlpull.v1.XmlPullParser;

public class ListeningTest extends AtHome {
  @Before
  public void open() {
    connect();
  }

  @Test
  public void talkListensOfflineBetweenTwoTones() {
    phone.installRecogniser();
    phone.press("Talk");
    ShadowSpeechRecognizer recogniser = phone.listen();
    Intent request = recogniser.getLastRecognizerIntent();
    assertThat(request.getBooleanExtra(RecognizerIntent.EXTRA_PREFER_OFFLINE, false)).isTrue();
    assertThat(request.getBooleanExtra(RecognizerIntent.EXTRA_PARTIAL_RESULTS, false)).isTrue();
    assertThat(phone.tones()).hasSize(1);
    assertThat(phone.labels()).contains("Talk").doesNotContain("Listening");

    recogniser.triggerOnResults(Handset.results("find my keys"));
    phone.settle();
    assertThat(utterances()).containsExactly("find my keys");
    assertThat(phone.tones()).hasSize(2).doesNotHaveDuplicates();
    assertThat(recogniser.isDestroyed()).isTrue();
  }

  @Test
  @Config(sdk = 35)
  public void recogniserOnTheDeviceIsUsed() {
    ShadowSpeechRecognizer.setIsOnDeviceRecognitionAvailable(true);
    phone.say("find my keys");
    assertThat(utterances()).containsExactly("find my keys");
  }

  @Test
  public void headsetButtonTalksWithTheScreenOnOrOff() {
    phone.installRecogniser();
    phone.pressKey(KeyEvent.KEYCODE_HEADSETHOOK);
    phone.listen().triggerOnResults(Handset.results("one"));
    phone.windows.switchScreen(false);
    FakeMediaSession.pressButton(KeyEvent.KEYCODE_MEDIA_PLAY);
    phone.listen().triggerOnResults(Handset.results("two"));
    phone.settle();
    assertThat(utterances()).containsExactly("one", "two");
  }

  @Test
  public void launcherShortcutsTalkAndStop() throws Exception {
    phone.installRecogniser();
    Map<String, Intent> shortcuts = new HashMap<>();
    try (var xml = phone.app.getResources().getXml(R.xml.shortcuts)) {
      while (xml.next() != XmlPullParser.END_DOCUMENT) {
        if ("intent".equals(xml.getName()) && xml.getAttributeCount() > 0) {
          Intent intent = Intent.parseIntent(phone.app.getResources(), xml, xml);
          shortcuts.put(intent.getAction(), intent);
        }
      }
    }
    phone.start(shortcuts.get("org.openguide.app.TALK"));
    phone.pass(700);
    phone.listen().triggerOnResults(Handset.results("find my keys"));
    phone.settle();
    phone.start(shortcuts.get("org.openguide.app.STOP"));
    assertThat(utterances()).containsExactly("find my keys");
    assertThat(server.asked(STOP)).hasSize(1);
  }

  @Test
  public void noVoiceSoundsWhileTheMicrophoneIsOpen() {
    phone.installRecogniser();
    phone.speaksInstantly = false;
    robotSearches();
    phone.talkBack.speaking = true;
    phone.press("Talk");
    assertThat(phone.voice.saying).isNull();
    assertThat(phone.talkBack.speaking).isFalse();

    ShadowSpeechRecognizer recogniser = phone.listen();
    robotSays("I found your mug.", "answer", "found");
    phone.pass(500);
    assertThat(phone.voice.saying).isNull();
    recogniser.triggerOnResults(Handset.results("thanks"));
    assertThat(phone.voice.saying).isEqualTo("I found your mug.");
  }

  @Test
  public void whatIsHeardBesideTalkBackOrAWarningIsThrownAway() {
    phone.installRecogniser();
    phone.press("Talk");
    ShadowSpeechRecognizer recogniser = phone.listen();
    phone.talkBack.speaking = true;
    phone.pass(100);
    recogniser.triggerOnResults(Handset.results("lead me there button"));
    phone.talkBack.speaking = false;
    phone.pass(200);
    assertThat(phone.heard()).last().asString().contains("The screen reader spoke");

    phone.press("Talk");
    recogniser = phone.listen();
    robotSays("There is a drop. Say go on.", "safety", "paused");
    assertThat(phone.heard()).last().isEqualTo("There is a drop. Say go on.");
    recogniser.triggerOnResults(Handset.results("go on"));
    phone.settle();
    assertThat(utterances()).isEmpty();
  }

  @Test
  public void stopInAPartialResultStopsAtOnceAndTheRestIsStillHeard() {
    phone.installRecogniser();
    robotSearches();
    phone.press("Talk");
    ShadowSpeechRecognizer recogniser = phone.listen();
    recogniser.triggerOnPartialResults(Handset.results("find my stopwatch"));
    phone.settle();
    assertThat(server.asked(STOP)).isEmpty();
    recogniser.triggerOnPartialResults(Handset.results("Stop"));
    phone.settle();
    assertThat(server.asked(STOP)).hasSize(1);

    robotSays("I stopped, as you asked.", "safety", "paused");
    recogniser.triggerOnResults(Handset.results("Stop searching"));
    phone.settle();
    assertThat(utterances()).containsExactly("Stop searching");
  }

  @Test
  public void withNoRecogniserTheServerGetsARecording() {
    supplySilence();
    phone.press("Talk");
    phone.pass(300);
    phone.await(() -> !server.asked(UTTERANCE).isEmpty());
    assertThat(server.asked(UTTERANCE).get(0).body().utf8()).startsWith("RIFF");
    assertThat(phone.tones()).hasSize(2);
  }

  @Test
  public void recogniserThatCannotStartGivesWayToARecording() {
    phone.installRecogniser();
    supplySilence();
    phone.press("Talk");
    phone.pass(300);
    phone.recogniser().triggerOnError(SpeechRecognizer.ERROR_NETWORK);
    phone.await(() -> !server.asked(UTTERANCE).isEmpty());
    assertThat(server.asked(UTTERANCE).get(0).body().utf8()).startsWith("RIFF");
  }

  @Test
  public void userCanKeepTheirVoiceFromThePhonesRecogniser() {
    phone.installRecogniser();
    supplySilence();
    phone.press("More", "Settings", "Only my home’s server");
    phone.launch();
    phone.press("Talk");
    phone.pass(300);
    phone.await(() -> !server.asked(UTTERANCE).isEmpty());
    assertThat(ShadowSpeechRecognizer.getLatestSpeechRecognizer()).isNull();
  }

  @Test
  public void refusedMicrophoneIsExplainedAndLeavesTyping() {
    shadowOf(phone.app).denyPermissions(Manifest.permission.RECORD_AUDIO);
    robotSearches();
    phone.press("Talk");
    assertThat(server.asked(STOP)).as("the user may have wanted to say stop").hasSize(1);
    assertThat(phone.labels()).anyMatch(it -> it.contains("listens only after you press Talk"));
    phone.press("Continue");
    assertThat(shadowOf(phone.windows.top()).getLastRequestedPermission().requestedPermissions)
        .containsExactly(Manifest.permission.RECORD_AUDIO);

    phone.press("Type instead");
    phone.fill("Anything", "where is <b>Zoë’s</b> \"mug\"?");
    phone.pressKey(KeyEvent.KEYCODE_ENTER);
    assertThat(utterances()).containsExactly("where is <b>Zoë’s</b> \"mug\"?");
    assertThat(phone.labels()).contains("Talk");
  }

  private static void supplySilence() {
    ShadowAudioRecord.setSourceProvider(recorder -> new ShadowAudioRecord.AudioRecordSource() {});
  }
}
