package org.openguide.contracts.search;

/** Where a search stands. */
public enum SearchState {
  RUNNING,
  /** The robot is stopped until a person says to go on. */
  PAUSED,
  /** Everything asked for was found. */
  FOUND,
  /** The search ended by itself with something missing. */
  GAVE_UP,
  CANCELLED,
  /** A fault, such as a restart of the server, ended it. */
  FAILED;

  public boolean isFinal() {
    return this != RUNNING && this != PAUSED;
  }
}
