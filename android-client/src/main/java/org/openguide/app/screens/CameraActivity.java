package org.openguide.app.screens;

import android.widget.TextView;
import java.util.List;
import java.util.Map;
import org.json.JSONObject;
import org.openguide.app.R;
import org.openguide.app.link.Exchange;
import org.openguide.app.link.Json;

/** Whether caregivers may look through the robot's camera. */
public final class CameraActivity extends Page {
  private static final int SHORT_MINUTES = 30;

  private TextView state;

  @Initializer
  @Override
  void fill(Column column) {
    state = column.paragraph(R.string.loading);
    column.button(R.string.camera_allow_briefly, () -> allow(Map.of("minutes", SHORT_MINUTES)));
    column.button(R.string.camera_allow, () -> allow(Map.of()));
    column.button(R.string.camera_refuse, () -> ask(camera("DELETE"), R.string.camera_refused));
    column.paragraph(R.string.camera_about);
  }

  @Override
  protected void onStart() {
    super.onStart();
    camera("GET")
        .send(this::describe, refusal -> change(state, refusal.inWords(app().phone().words())));
  }

  private Exchange camera(String method) {
    return app().api().inHome(method, "camera");
  }

  private void allow(Map<String, Integer> limit) {
    ask(camera("PUT").json(limit), R.string.camera_allowed);
  }

  private void ask(Exchange change, int outcome) {
    Runnable confirm = guide().confirmation(outcome);
    change.send(
        consent -> {
          describe(consent);
          confirm.run();
        },
        guide()::explain);
  }

  private void describe(JSONObject consent) {
    List<String> watchers = Json.texts(consent, "watchers");
    if (!watchers.isEmpty()) {
      change(state, getString(R.string.camera_watched, String.join(", ", watchers)));
    } else {
      boolean allowed = consent.optBoolean("allowed");
      change(state, getString(allowed ? R.string.camera_allowed : R.string.camera_refused));
    }
  }
}
