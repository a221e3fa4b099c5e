package org.openguide.launcher;

/** What the command tells the shell. */
public final class ExitStatus {
  public static final int DONE = 0;
  public static final int NOT_ALL_FOUND = 1;
  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
