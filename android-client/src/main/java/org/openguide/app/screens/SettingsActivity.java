package org.openguide.app.screens;

import android.text.InputType;
import android.view.View;
import android.widget.EditText;
import android.widget.RadioGroup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.json.JSONObject;
import org.openguide.app.R;
import org.openguide.app.device.Options;
import org.openguide.app.device.Permission;

/** The home's settings, which the server keeps, and then this phone's own. */
public final class SettingsActivity extends Page {
  /** The values are the API's, in the order of the labels. */
  private record Setting(String field, int heading, int labels, List<?> values) {}

  private static final Setting SPEECH_RATE =
      new Setting(
          "speechRate",
          R.string.setting_rate,
          R.array.rates,
          List.of(0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 3.0, 4.0));
  private static final List<Setting> SETTINGS =
      List.of(
          new Setting(
              "speedMetresPerSecond",
              R.string.setting_speed,
              R.array.speeds,
              List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6)),
          SPEECH_RATE,
          new Setting(
              "detail",
              R.string.setting_detail,
              R.array.details,
              List.of("brief", "normal", "full")),
          new Setting("units", R.string.setting_units, R.array.units, List.of("metres", "feet")),
          new Setting("mode", R.string.setting_mode, R.array.modes, List.of("scout", "together")));

  private final Map<Setting, RadioGroup> groups = new HashMap<>();
  private JSONObject stored = new JSONObject();

  @Override
  void fill(Column column) {
    for (Setting setting : SETTINGS) {
      List<String> labels = List.of(getResources().getStringArray(setting.labels()));
      groups.put(setting, column.choices(setting.heading(), labels, index -> save(setting, index)));
    }
    Options options = app().options();
    column.heading(R.string.setting_phone);
    addFlag(column, R.string.setting_reader_speaks, Options.Flag.SCREEN_READER_SPEAKS);
    addFlag(column, R.string.setting_server_recognises, Options.Flag.SERVER_RECOGNISES);
    column
        .field(R.id.number, R.string.setting_number, InputType.TYPE_CLASS_PHONE, this::finish)
        .setText(options.caregiverNumber());
    if (!Permission.NOTIFICATIONS.isGranted(this)) {
      column.button(
          R.string.notifications_title,
          () -> PermissionActivity.explain(this, Permission.NOTIFICATIONS));
    }
    app().api().inHome("GET", "settings").send(this::adopt, guide()::explain);
  }

  @Override
  protected void onPause() {
    EditText number = findViewById(R.id.number);
    app().options().setCaregiverNumber(number.getText().toString());
    super.onPause();
  }

  private void addFlag(Column column, int label, Options.Flag flag) {
    column.tickBox(label, app().options().has(flag), on -> app().options().set(flag, on));
  }

  private void save(Setting setting, int index) {
    app()
        .api()
        .inHome("PATCH", "settings")
        .json(Map.of(setting.field(), setting.values().get(index)))
        .send(
            settings -> {
              adopt(settings);
              if (setting.equals(SPEECH_RATE)) {
                guide().announcer().say(R.string.setting_rate_sample);
              }
            },
            refusal -> {
              tickStored();
              guide().explain(refusal);
            });
  }

  private void adopt(JSONObject settings) {
    stored = settings;
    app().options().adopt(settings);
    tickStored();
  }

  /** A value that is not among the choices leaves them all unticked. */
  private void tickStored() {
    groups.forEach(
        (setting, group) -> {
          Object value = Objects.requireNonNullElse(stored.opt(setting.field()), "");
          int index =
              setting
                  .values()
                  .indexOf(
                      value instanceof Number number
                          ? Math.round(number.doubleValue() * 100) / 100.0
                          : value);
          group.check(index < 0 ? View.NO_ID : group.getChildAt(index).getId());
        });
  }
}
