package org.openguide.app.device;

import android.content.Context;
import java.util.Objects;

/** The system services that every phone has. */
public final class Managers {
  private Managers() {}

  public static <T> T get(Context context, Class<T> type) {
    return Objects.requireNonNull(context.getApplicationContext().getSystemService(type));
  }
}
