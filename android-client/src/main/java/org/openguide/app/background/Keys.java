package org.openguide.app.background;

import android.content.Context;
import android.view.KeyEvent;
import org.openguide.app.OpenGuideApp;
import org.openguide.app.R;
import org.openguide.app.device.Permission;
import org.openguide.app.guiding.Guide;

/** What the keys of the phone, a headset or a keyboard do, wherever they arrive. */
public final class Keys {
  private final Context context;
  private final Guide guide;
  private boolean volumeKeyTaken;

  public Keys(Context context) {
    this.context = context;
    guide = OpenGuideApp.of(context).guide();
  }

  /** Returns whether the key was for the app. */
  public boolean take(KeyEvent key) {
    boolean pressed = key.getAction() == KeyEvent.ACTION_DOWN && key.getRepeatCount() == 0;
    switch (key.getKeyCode()) {
      case KeyEvent.KEYCODE_VOLUME_UP, KeyEvent.KEYCODE_VOLUME_DOWN -> {
        if (pressed) {
          volumeKeyTaken = guide.robotMayMove();
        }
        return volumeKeyTaken && act(pressed, guide::stop);
      }
      case KeyEvent.KEYCODE_ESCAPE -> {
        return guide.robotMayMove() && act(pressed, guide::stop);
      }
      case KeyEvent.KEYCODE_MEDIA_STOP -> {
        return act(pressed, guide::stop);
      }
      case KeyEvent.KEYCODE_HEADSETHOOK,
          KeyEvent.KEYCODE_MEDIA_PLAY_PAUSE,
          KeyEvent.KEYCODE_MEDIA_PLAY,
          KeyEvent.KEYCODE_MEDIA_PAUSE -> {
        return act(pressed, this::talk);
      }
      default -> {
        return false;
      }
    }
  }

  /** Someone who cannot be heard may have wanted to say "stop". */
  void talk() {
    if (Permission.MICROPHONE.isGranted(context)) {
      guide.talk();
      return;
    }
    guide.stopIfMoving();
    guide.announcer().say(R.string.microphone_not_allowed);
  }

  private static boolean act(boolean pressed, Runnable action) {
    if (pressed) {
      action.run();
    }
    return true;
  }
}
