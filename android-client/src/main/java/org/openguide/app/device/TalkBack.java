package org.openguide.app.device;

import android.content.Context;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.AudioPlaybackConfiguration;
import android.view.accessibility.AccessibilityEvent;
import android.view.accessibility.AccessibilityManager;
import org.openguide.app.speech.ScreenReader;

/** Whichever screen reader is on. Android shows that it speaks only by what is being played. */
public final class TalkBack implements ScreenReader {
  private final Context context;
  private final AccessibilityManager accessibility;
  private final AudioManager audio;

  public TalkBack(Context context) {
    this.context = context;
    accessibility = Managers.get(context, AccessibilityManager.class);
    audio = Managers.get(context, AudioManager.class);
  }

  @Override
  public boolean isOn() {
    return accessibility.isEnabled() && accessibility.isTouchExplorationEnabled();
  }

  @Override
  public int voicesSounding() {
    if (!accessibility.isEnabled()) {
      return 0;
    }
    return (int)
        audio.getActivePlaybackConfigurations().stream()
            .map(AudioPlaybackConfiguration::getAudioAttributes)
            .filter(sound -> sound.getUsage() == AudioAttributes.USAGE_ASSISTANCE_ACCESSIBILITY)
            .filter(sound -> sound.getContentType() != AudioAttributes.CONTENT_TYPE_SONIFICATION)
            .count();
  }

  @Override
  public void interrupt() {
    if (accessibility.isEnabled()) {
      accessibility.interrupt();
    }
  }

  /** Is the last way to be heard: with no speech engine, and no screen to hold a live region. */
  void announce(String text) {
    if (accessibility.isEnabled()) {
      var event = AccessibilityEvent.obtain(AccessibilityEvent.TYPE_ANNOUNCEMENT);
      event.setPackageName(context.getPackageName());
      event.getText().add(text);
      accessibility.sendAccessibilityEvent(event);
    }
  }
}
