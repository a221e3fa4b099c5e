package org.openguide.launcher.home;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openguide.api.home.Zones;
import org.openguide.api.storage.Database;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.Storage;
import org.openguide.mapping.store.HomeStore;

/** The stored homes, open for one command, whether or not a server is running on them. */
final class Shelf implements AutoCloseable {
  private static final int LONGEST_NAME = 80;

  private final Database database;
  private final HomeStore store;

  Shelf(CommonOptions options) {
    database = Storage.of(options.dataFolder(), System.getenv()).join();
    try {
      store = new HomeStore(database.dataSource());
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** Returns a name as {@code up} would spell it. */
  static String checked(String name) {
    String spelled = name.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
    if (spelled.length() > LONGEST_NAME || !spelled.matches("[a-z0-9][a-z0-9-]*")) {
      throw new BadInputException(
          "a home's name is up to "
              + LONGEST_NAME
              + " letters, digits and hyphens, such as family-house");
    }
    return spelled;
  }

  HomeStore store() {
    return store;
  }

  /** Returns the name of a home that is stored. It may be left out where there is only one. */
  String stored(@Nullable String name) {
    List<String> names = store.names();
    if (names.isEmpty()) {
      throw new BadInputException("no home is remembered in this data folder");
    }
    if (name == null ? names.size() > 1 : !names.contains(checked(name))) {
      throw new BadInputException(
          "choose a remembered home with --home: " + String.join(", ", names));
    }
    return name == null ? names.getFirst() : checked(name);
  }

  /** Zones lie in the map's frame, so they go with it. */
  void erase(String name) {
    store.erase(name);
    Zones.erase(database.dataSource(), name);
  }

  byte[] file(String name) {
    return Optional.ofNullable(store.read(name).file())
        .orElseThrow(() -> new BadInputException(name + " has just been erased"));
  }

  @Override
  public void close() {
    database.close();
  }
}
