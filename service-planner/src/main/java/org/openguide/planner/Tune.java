package org.openguide.planner;

/** Temporary. */
public final class Tune {
  private Tune() {}

  public static double get(String name, double fallback) {
    String value = System.getProperty(name);
    return value == null ? fallback : Double.parseDouble(value);
  }
}
