package org.openguide.launcher.home;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.map.FloorPlan;
import org.openguide.contracts.memory.HomeMemory;
import org.openguide.contracts.memory.KnownRoom;
import org.openguide.contracts.memory.SceneGraph;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.OutputFile;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.store.RosMap;
import org.openguide.mapping.store.SavedHome;
import org.openguide.planner.speech.Memories;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide home}. */
@Command(name = "home", description = "List, export, import or erase what is remembered of homes.")
public final class HomeCommand {
  private static final String WHICH = "Which home, if several are remembered.";

  record Summary(
      String home, boolean simulated, Instant savedAt, long squareMetres, int rooms, int things) {
    static Summary of(String name, SavedHome home) {
      SceneGraph graph = home.graph();
      return new Summary(
          name,
          home.simulated(),
          home.savedAt(),
          Math.round(graph.rooms().stream().mapToDouble(KnownRoom::squareMetres).sum()),
          Memories.roomsWorthNaming(graph).size(),
          graph.believed().size());
    }

    String line() {
      return "%s%s: %d square metres, %d %s, %d %s, saved %s"
          .formatted(
              home,
              simulated ? " (simulated)" : "",
              squareMetres,
              rooms,
              rooms == 1 ? "room" : "rooms",
              things,
              things == 1 ? "thing" : "things",
              Memories.age(Duration.between(savedAt, Instant.now())));
    }
  }

  @Command(name = "list", description = "List the remembered homes.")
  int list(@Mixin CommonOptions options) {
    List<Summary> homes = new ArrayList<>();
    try (var shelf = new Shelf(options)) {
      for (String name : shelf.store().names()) {
        try {
          homes.add(Summary.of(name, MemoryFile.read(shelf.file(name))));
        } catch (BadInputException fault) {
          options.warn(name + ": " + fault.getMessage());
        }
      }
    }
    homes.forEach(home -> options.say(home.line()));
    if (homes.isEmpty()) {
      options.say("No home is remembered yet.");
    }
    options.result(Map.of("homes", homes));
    return ExitStatus.DONE;
  }

  @Command(name = "export", description = "Write a home's map and scene graph to one file.")
  int export(
      @Mixin CommonOptions options,
      @Parameters(paramLabel = "FILE", description = "Such as home.json.gz.") Path file,
      @Option(names = "--home", paramLabel = "NAME", description = WHICH) @Nullable String home) {
    OutputFile.requireWritable(file);
    try (var shelf = new Shelf(options)) {
      String name = shelf.stored(home);
      byte[] stored = shelf.file(name);
      write(file, stored);
      return done(options, "Exported to " + file, name, MemoryFile.read(stored));
    }
  }

  @Command(name = "map", description = "Write a home's floor plan for ROS's map_server.")
  int map(
      @Mixin CommonOptions options,
      @Parameters(paramLabel = "OUT.yaml", description = "The picture goes beside it, as OUT.pgm.")
          Path file,
      @Option(names = "--home", paramLabel = "NAME", description = WHICH) @Nullable String home) {
    OutputFile.requireWritable(file);
    String stem = file.getFileName().toString().replaceFirst("(?i)\\.(ya?ml|pgm)$", "");
    Path picture = file.resolveSibling(stem + ".pgm");
    Path description =
        file.toString().matches("(?is).*\\.ya?ml") ? file : file.resolveSibling(stem + ".yaml");
    try (var shelf = new Shelf(options)) {
      String name = shelf.stored(home);
      SavedHome saved = MemoryFile.read(shelf.file(name));
      FloorPlan floor = saved.map().floor();
      write(picture, RosMap.picture(floor));
      write(
          description,
          RosMap.description(floor.grid(), stem + ".pgm", saved.simulated())
              .getBytes(StandardCharsets.UTF_8));
      return done(options, "Wrote " + description + " and " + picture, name, saved);
    }
  }

  @Command(
      name = "import",
      description = "Take a home's map and scene graph from an exported file.")
  int take(
      @Mixin CommonOptions options,
      @Parameters(paramLabel = "FILE") Path file,
      @Option(
              names = "--home",
              paramLabel = "NAME",
              description = "Its name here (default: the one in the file).")
          @Nullable String home,
      @Option(names = "--replace", description = "Replace what is remembered under that name.")
          boolean replace) {
    byte[] bytes = read(file);
    String inFile = MemoryFile.read(bytes).name();
    String name = Shelf.checked(Objects.requireNonNullElse(home, inFile));
    try (var shelf = new Shelf(options)) {
      if (!replace && shelf.store().names().contains(name)) {
        throw new BadInputException(name + " is already remembered; add --replace to replace it");
      }
      return done(options, "Imported " + file, name, shelf.store().replace(name, bytes));
    }
  }

  @Command(name = "erase", description = "Forget a home's map, scene graph and keep-out zones.")
  int erase(
      @Mixin CommonOptions options,
      @Option(names = "--home", paramLabel = "NAME", required = true, description = "Which home.")
          String home) {
    try (var shelf = new Shelf(options)) {
      String name = shelf.stored(home);
      shelf.erase(name);
      options.say(
          "Erased the memory of " + name + ". Keep-out zones must be drawn again on its next map.");
      options.result(Map.of("home", name));
    }
    return ExitStatus.DONE;
  }

  private static int done(CommonOptions options, String what, String name, SavedHome home) {
    Summary summary = Summary.of(name, home);
    options.say(what + ". " + summary.line() + ".");
    options.result(summary);
    return ExitStatus.DONE;
  }

  private static byte[] read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("there is no file " + file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HomeMemory.MOST_FILE_BYTES + 1);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file, e);
    }
  }

  /** An earlier export stays whole until the new one is, and only the owner may read either. */
  private static void write(Path file, byte[] bytes) {
    try {
      Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".openguide", ".part");
      try {
        Files.move(Files.write(draft, bytes), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }
}
