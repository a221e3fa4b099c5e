package org.openguide.contracts.robot;

/** The speeds that a person may choose, in metres a second. */
public final class Pace {
  public static final double SLOWEST = 0.1;
  public static final double USUAL = 0.4;
  public static final double FASTEST = 0.6;

  private Pace() {}
}
