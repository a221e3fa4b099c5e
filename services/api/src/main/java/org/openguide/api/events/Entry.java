package org.openguide.api.events;

import org.openguide.api.protocol.Word;

/** Anything in the journal. Ids rise across all types, and across restarts, and may leave gaps. */
public sealed interface Entry permits Event, Notice {
  /** What kind of entry it is. */
  enum Type implements Word {
    SPEECH,
    HEARD,
    ALERT
  }

  Type type();

  long id();

  String home();

  String robot();
}
