package org.openguide.app.screens;

import android.content.ActivityNotFoundException;
import android.content.Intent;
import android.net.Uri;
import org.openguide.app.R;
import org.openguide.app.background.GuideService;

/** The way to every other screen. */
public final class MoreActivity extends Page {
  @Override
  void fill(Column column) {
    column.button(R.string.history, () -> open(HistoryActivity.class));
    column.button(R.string.things, () -> open(ThingsActivity.class));
    column.button(R.string.phone_caregiver, this::phoneCaregiver);
    column.button(R.string.camera, () -> open(CameraActivity.class));
    column.button(R.string.settings, () -> open(SettingsActivity.class));
    column.button(R.string.manual, () -> open(ManualActivity.class));
    column.button(R.string.pair_again, () -> open(PairActivity.class));
    column.button(
        R.string.switch_off,
        () -> {
          GuideService.switchOff(this);
          finishAffinity();
        });
  }

  private void phoneCaregiver() {
    String number = app().options().caregiverNumber();
    if (number.isEmpty()) {
      guide().announcer().say(R.string.caregiver_no_number);
      return;
    }
    guide().stopIfMoving();
    try {
      startActivity(new Intent(Intent.ACTION_DIAL, Uri.fromParts("tel", number, null)));
    } catch (ActivityNotFoundException e) {
      guide().announcer().say(R.string.caregiver_no_dialler);
    }
  }
}
