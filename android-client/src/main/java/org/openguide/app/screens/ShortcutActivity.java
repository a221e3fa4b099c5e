package org.openguide.app.screens;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.openguide.app.OpenGuideApp;

/** The launcher's shortcuts. It is not exported, so no other app can open the microphone. */
public final class ShortcutActivity extends Activity {
  private static final String STOP = "org.openguide.app.STOP";

  /** Not an extra, since any app may send those to the main screen. */
  private static final AtomicBoolean WISH_TO_TALK = new AtomicBoolean();

  static boolean takeWishToTalk() {
    return WISH_TO_TALK.getAndSet(false);
  }

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    OpenGuideApp app = OpenGuideApp.of(this);
    if (!STOP.equals(getIntent().getAction())) {
      WISH_TO_TALK.set(true);
    } else if (app.api().home().isPresent()) {
      app.guide().stop();
    }
    startActivity(new Intent(this, MainActivity.class).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
    finish();
  }
}
