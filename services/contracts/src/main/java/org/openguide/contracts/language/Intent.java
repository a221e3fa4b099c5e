package org.openguide.contracts.language;

/** What a person wants of the guide. */
public enum Intent {
  FIND,
  WHERE,
  GOTO,
  STOP,
  PAUSE,
  RESUME,
  YES,
  NO,
  REPEAT,
  FASTER,
  SLOWER,
  STATUS,
  DESCRIBE,
  HELP,
  TELL,
  OTHER
}
