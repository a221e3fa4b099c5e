package org.openguide.app.device;

import android.Manifest;
import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Build;

/** What the app may ask the user for. It works without any of them. */
public enum Permission {
  MICROPHONE(Manifest.permission.RECORD_AUDIO),
  CAMERA(Manifest.permission.CAMERA),
  NOTIFICATIONS(Manifest.permission.POST_NOTIFICATIONS);

  private final String androidName;

  Permission(String androidName) {
    this.androidName = androidName;
  }

  public String androidName() {
    return androidName;
  }

  public boolean isGranted(Context context) {
    return (this == NOTIFICATIONS && Build.VERSION.SDK_INT < Build.VERSION_CODES.TIRAMISU)
        || context.checkSelfPermission(androidName) == PackageManager.PERMISSION_GRANTED;
  }
}
