package org.openguide.benchmark.agent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openguide.contracts.language.LanguageService;
import org.openguide.nlu.Language;
import org.openguide.simulator.home.Home;
import org.openguide.simulator.load.Homes;

/**
 * Small homes for tests: a main room of 6 by 4 m, and a bathroom through a door in its east wall.
 */
final class Flats {
  static final LanguageService LANGUAGE = Language.withoutModel();

  private Flats() {}

  static Home with(Path folder, String doorKind, String things) throws IOException {
    Path file = Files.createTempFile(folder, "flat", ".json");
    Files.writeString(
        file,
        """
        {"version": 1, "start": {"at": [1, 2], "facing": 0},
         "rooms": [{"type": "living room", "corners": [[0, 0], [6, 4]]},
                   {"type": "bathroom", "corners": [[6, 0], [9, 4]]}],
         "doors": [{"from": [6, 1.5], "to": [6, 2.4], "kind": "%s"}],
         "things": [%s]}
        """
            .formatted(doorKind, things));
    return Homes.open(file.toString(), null);
  }
}
