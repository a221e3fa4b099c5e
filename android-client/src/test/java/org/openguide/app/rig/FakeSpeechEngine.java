package org.openguide.app.rig;

import android.media.AudioAttributes;
import android.os.Bundle;
import android.speech.tts.TextToSpeech;
import java.util.ArrayList;
import java.util.List;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowTextToSpeech;

/** A speech engine that goes on speaking until the test ends the utterance. */
@Implements(TextToSpeech.class)
public class FakeSpeechEngine extends ShadowTextToSpeech {
  public final List<String> begun = new ArrayList<>();
  public String saying;
  public AudioAttributes stream;
  public float rate;
  private String utteranceId;

  @Implementation
  @Override
  protected int speak(CharSequence text, int mode, Bundle parameters, String id) {
    saying = text.toString();
    utteranceId = id;
    begun.add(saying);
    return TextToSpeech.SUCCESS;
  }

  @Implementation
  @Override
  protected int stop() {
    saying = null;
    return TextToSpeech.SUCCESS;
  }

  @Implementation
  protected int setAudioAttributes(AudioAttributes attributes) {
    stream = attributes;
    return TextToSpeech.SUCCESS;
  }

  @Implementation
  protected int setSpeechRate(float newRate) {
    rate = newRate;
    return TextToSpeech.SUCCESS;
  }

  public void finish() {
    saying = null;
    getUtteranceProgressListener().onDone(utteranceId);
  }

  /** Does as TalkBack does when it shares the engine. */
  public void flush() {
    saying = null;
    getUtteranceProgressListener().onStop(utteranceId, true);
  }
}
