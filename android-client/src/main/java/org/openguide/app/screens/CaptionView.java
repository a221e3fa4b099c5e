package org.openguide.app.screens;

import android.content.Context;
import android.util.AttributeSet;
import android.widget.TextView;
import org.openguide.app.device.Captions;
import org.openguide.app.speech.Message;

/** Shows what is being said. It is a live region only when the screen reader is to say it. */
public final class CaptionView extends TextView implements Captions.Display {
  /** Android does not tell a view when the screen reader moves on. */
  private static final long LOOK_MILLIS = 250;

  private final Runnable catchUp = this::catchUp;
  private String latest = "";

  public CaptionView(Context context, AttributeSet attributes) {
    super(context, attributes);
  }

  @Override
  public void show(Message message, boolean live) {
    int urgency =
        message.isUrgent() ? ACCESSIBILITY_LIVE_REGION_ASSERTIVE : ACCESSIBILITY_LIVE_REGION_POLITE;
    setAccessibilityLiveRegion(live ? urgency : ACCESSIBILITY_LIVE_REGION_NONE);
    setVisibility(VISIBLE);
    latest = message.text();
    removeCallbacks(catchUp);
    if (live) {
      setText(latest);
    } else {
      catchUp();
    }
  }

  /** A screen reader says any change to the view that it rests on, live region or not. */
  private void catchUp() {
    if (isAccessibilityFocused()) {
      postDelayed(catchUp, LOOK_MILLIS);
    } else {
      setText(latest);
    }
  }
}
