package org.openguide.app.screens;

import android.content.Context;
import android.os.Build;
import android.util.AttributeSet;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.TextView;
import org.openguide.app.device.AfterAndroid8;

/** A text to which a screen reader can jump, on Android 8 too. */
public final class HeadingView extends TextView {
  public HeadingView(Context context, AttributeSet attributes) {
    super(context, attributes);
  }

  @AfterAndroid8
  @Override
  public void onInitializeAccessibilityNodeInfo(AccessibilityNodeInfo node) {
    super.onInitializeAccessibilityNodeInfo(node);
    if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.P) {
      node.setHeading(true);
    } else {
      node.setCollectionItemInfo(AccessibilityNodeInfo.CollectionItemInfo.obtain(0, 1, 0, 1, true));
    }
  }
}
