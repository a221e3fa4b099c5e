package org.openguide.app.rig;

import android.content.Intent;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.VolumeProvider;
import android.media.session.MediaSession;
import android.media.session.PlaybackState;
import android.view.KeyEvent;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowMediaSession;

/** Hands keys to the app as Android does while the screen is off. */
@Implements(MediaSession.class)
public class FakeMediaSession extends ShadowMediaSession {
  private static MediaSession.Callback buttons;
  private static VolumeProvider volume;
  private static boolean playing;

  public static void pressButton(int code) {
    for (int action : new int[] {KeyEvent.ACTION_DOWN, KeyEvent.ACTION_UP}) {
      buttons.onMediaButtonEvent(
          new Intent(Intent.ACTION_MEDIA_BUTTON)
              .putExtra(Intent.EXTRA_KEY_EVENT, new KeyEvent(action, code)));
    }
  }

  /** Returns whether the key went to the app. */
  public static boolean pressVolumeDown() {
    boolean taken = volume != null && playing;
    if (taken) {
      volume.onAdjustVolume(AudioManager.ADJUST_LOWER);
    }
    return taken;
  }

  @Implementation
  protected void setCallback(MediaSession.Callback callback) {
    buttons = callback;
    volume = null;
  }

  @Implementation
  protected void setPlaybackToRemote(VolumeProvider provider) {
    volume = provider;
  }

  @Implementation
  protected void setPlaybackToLocal(AudioAttributes attributes) {
    volume = null;
  }

  @Implementation
  protected void setPlaybackState(PlaybackState state) {
    playing = state.getState() == PlaybackState.STATE_PLAYING;
  }
}
