package org.openguide.app.screens;

import android.content.Context;
import android.util.AttributeSet;
import android.widget.Button;
import android.widget.LinearLayout;
import org.openguide.app.R;

/** Its name never changes with its looks, or a screen reader would talk into the microphone. */
public final class TalkButton extends LinearLayout {
  public TalkButton(Context context, AttributeSet attributes) {
    super(context, attributes);
  }

  void setListening(boolean listening) {
    setActivated(listening);
    Screen.change(
        findViewById(R.id.talk_label),
        getContext().getString(listening ? R.string.listening : R.string.talk));
  }

  @Override
  public CharSequence getAccessibilityClassName() {
    return Button.class.getName();
  }
}
