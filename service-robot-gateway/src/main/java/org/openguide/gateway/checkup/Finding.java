package org.openguide.gateway.checkup;

import org.jspecify.annotations.Nullable;

/**
 * The result of one check.
 *
 * @param remedy how to mend it; null where all is well
 */
public record Finding(String name, Grade grade, String detail, @Nullable String remedy) {
  /** A warning does not keep the robot from searching. A fault does. */
  public enum Grade {
    OK,
    WARNING,
    FAULT
  }

  public static Finding ok(String name, String detail) {
    return new Finding(name, Grade.OK, detail, null);
  }

  public static Finding warning(String name, String detail, String remedy) {
    return new Finding(name, Grade.WARNING, detail, remedy);
  }

  public static Finding fault(String name, String detail, String remedy) {
    return new Finding(name, Grade.FAULT, detail, remedy);
  }
}
