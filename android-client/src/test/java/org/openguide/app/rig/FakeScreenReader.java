package org.openguide.app.rig;

import android.view.accessibility.AccessibilityManager;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowAccessibilityManager;

/** TalkBack, as far as an app can tell. */
@Implements(AccessibilityManager.class)
public class FakeScreenReader extends ShadowAccessibilityManager {
  public boolean speaking;

  @Implementation
  protected void interrupt() {
    speaking = false;
  }
}
