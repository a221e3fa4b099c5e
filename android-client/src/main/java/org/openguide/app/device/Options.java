package org.openguide.app.device;

import android.content.Context;
import android.content.SharedPreferences;
import java.util.Objects;
import org.json.JSONObject;

/** What is set on this phone alone, and what it must know of the home's settings while offline. */
public final class Options {
  private static final String SPEECH_RATE = "speechRate";
  private static final String CAREGIVER_NUMBER = "caregiverNumber";

  /** Each is off until it is set. Their names are stored. */
  public enum Flag {
    SCREEN_READER_SPEAKS,
    SERVER_RECOGNISES,
    ASKED_FOR_NOTIFICATIONS
  }

  private final SharedPreferences stored;

  public Options(Context context) {
    stored = context.getSharedPreferences("options-1", Context.MODE_PRIVATE);
  }

  public boolean has(Flag flag) {
    return stored.getBoolean(flag.name(), false);
  }

  public void set(Flag flag, boolean on) {
    stored.edit().putBoolean(flag.name(), on).apply();
  }

  public String caregiverNumber() {
    return Objects.requireNonNullElse(stored.getString(CAREGIVER_NUMBER, null), "");
  }

  public void setCaregiverNumber(String number) {
    stored.edit().putString(CAREGIVER_NUMBER, number.trim()).apply();
  }

  /** Takes the home's settings, as the API gives them. */
  public void adopt(JSONObject settings) {
    stored.edit().putFloat(SPEECH_RATE, (float) settings.optDouble(SPEECH_RATE, 1)).apply();
  }

  float speechRate() {
    return stored.getFloat(SPEECH_RATE, 1);
  }
}
