package org.openguide.contracts.memory;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that is remembered of each home. It answers whether or not a robot is there, and a change has
 * been stored when its method returns. A home of which nothing is known is empty. Bad input gives a
 * {@link org.openguide.contracts.BadInputException}, and a database that does not answer an {@link
 * UnavailableException}.
 */
public interface HomeMemory {
  /** The largest file that is imported. */
  int MOST_FILE_BYTES = 32 << 20;

  /** The memory cannot be stored just now. A correction still holds, and is stored later. */
  final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnavailableException(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  /** Returns the rooms, things and names, in the frame of the saved map. */
  SceneGraph graph(String home);

  /** Returns the answers to a query, the best first. */
  List<Recollection> recall(String home, Query query);

  /** Names a room, place or thing, or sets a thing right. */
  void correct(String home, Correction correction);

  /** Returns the map and the graph as one file, or nothing while there is no map. */
  Optional<byte[]> exportFile(String home);

  /** Replaces the map and the graph. A search under way in the home ends. */
  void importFile(String home, byte[] file);

  /** Forgets the map and the graph. A search under way in the home ends. */
  void erase(String home);
}
