package org.openguide.contracts.teaching;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Learns a home's own things from photos. Safe to call from several threads; what another process
 * teaches on the same data folder shows at once. A fault that the user can mend is thrown as a
 * {@link org.openguide.contracts.BadInputException}, and changes nothing.
 */
public interface TeachingService {
  int MAX_NAME_CHARACTERS = 80;
  int MAX_PHOTOS_OF_A_THING = 20;
  int MAX_THINGS_IN_A_HOME = 200;

  /** Returns the home's things, by name. */
  List<TaughtThing> things(String home);

  /**
   * Learns a thing, or more views of the one that has this name. It takes about a second a photo,
   * and the first call downloads a model.
   */
  Lesson teach(String home, String name, List<Photo> photos);

  /** Returns the thing under its new name, or nothing if the home has none with this id. */
  Optional<TaughtThing> rename(String home, UUID id, String name);

  /** Erases a thing with its pictures, and tells whether the home had it. */
  boolean forget(String home, UUID id);

  void eraseAll(String home);

  /** Returns what was kept of each of a thing's photos, as PNG files. Teaching them restores it. */
  List<Photo> pictures(String home, UUID id);
}
