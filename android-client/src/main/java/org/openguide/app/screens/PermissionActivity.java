package org.openguide.app.screens;

import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.provider.Settings;
import android.widget.TextView;
import java.util.Objects;
import org.openguide.app.R;
import org.openguide.app.device.Permission;

/** Says what a permission is for, and how to do without it, before Android asks. */
public final class PermissionActivity extends Page {
  private static final String WHICH = "permission";

  private Permission permission;

  static void explain(Context from, Permission permission) {
    from.startActivity(
        new Intent(from, PermissionActivity.class).putExtra(WHICH, permission.name()));
  }

  @Initializer
  @Override
  void fill(Column column) {
    permission = Permission.valueOf(Objects.requireNonNull(getIntent().getStringExtra(WHICH)));
    switch (permission) {
      case MICROPHONE -> {
        offer(column, R.string.microphone_title, R.string.microphone_why);
        column.button(
            R.string.microphone_without,
            () -> {
              open(TypeActivity.class);
              finish();
            });
      }
      case CAMERA -> {
        offer(column, R.string.photos_title, R.string.photos_why);
        column.button(R.string.permission_without, this::finish);
      }
      case NOTIFICATIONS -> {
        offer(column, R.string.notifications_title, R.string.notifications_why);
        column.button(R.string.permission_without, this::finish);
      }
    }
    captionIn(column);
    // After two refusals, Android no longer asks.
    column.button(
        R.string.permission_settings,
        () ->
            startActivity(
                new Intent(
                    Settings.ACTION_APPLICATION_DETAILS_SETTINGS,
                    Uri.fromParts("package", getPackageName(), null))));
  }

  private void offer(Column column, int title, int why) {
    setTitle(title);
    this.<TextView>findViewById(R.id.title).setText(title);
    column.paragraph(why);
    column.mainButton(
        R.string.permission_ask,
        () -> requestPermissions(new String[] {permission.androidName()}, 0));
  }

  @Override
  protected void onResume() {
    super.onResume();
    if (permission.isGranted(this)) {
      finish();
    }
  }

  @Override
  public void onRequestPermissionsResult(int request, String[] names, int[] results) {
    if (permission.isGranted(this)) {
      finish();
    } else {
      guide().announcer().say(R.string.permission_refused);
    }
  }
}
