package org.openguide.launcher.serve.remote;

import java.util.List;
import java.util.Set;
import org.openguide.contracts.teaching.TaughtThing;

/** The parts of mapping's vocabulary, for the planner. */
public interface MappingDesk {
  Set<String> labels();

  boolean isOpen();

  List<TaughtThing> taught(String home);
}
