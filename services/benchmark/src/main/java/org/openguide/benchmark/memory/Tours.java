package org.openguide.benchmark.memory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openguide.benchmark.agent.Resident;
import org.openguide.benchmark.search.Action;
import org.openguide.benchmark.search.Agent;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.geometry.Pose2;
import org.openguide.contracts.language.LanguageService;
import org.openguide.contracts.robot.Step;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.store.SavedHome;
import org.openguide.simulator.stepping.SteppingRobot;

/**
 * Makes each task's tour, or takes it from an earlier run. Memory goes through the home file either
 * way, so a kept tour gives the same figures as a fresh one.
 */
final class Tours {
  static final Instant START = Instant.parse("2030-01-01T09:00:00Z");

  private static final int STEP_LIMIT = 2000;

  /** What the tour left in memory, and how many steps it took. */
  record Toured(Resident.Learnt learnt, int steps) {}

  private final LanguageService language;
  private final @Nullable Path folder;

  /** Keeps the tours in the folder, if one is given. */
  Tours(LanguageService language, @Nullable Path folder) {
    this.language = language;
    this.folder = folder;
    try {
      if (folder != null) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  Toured of(Task task) {
    SavedHome home =
        folder == null ? MemoryFile.read(tour(task)) : kept(task, folder.resolve(fileName(task)));
    return new Toured(
        new Resident.Learnt(home.map(), home.graph()),
        (int) Duration.between(START, home.savedAt()).toSeconds());
  }

  private SavedHome kept(Task task, Path file) {
    try {
      if (!Files.exists(file)) {
        // A run that is stopped must not leave half a file for the next.
        Path part = file.resolveSibling(file.getFileName() + ".part");
        Files.move(Files.write(part, tour(task)), file, StandardCopyOption.ATOMIC_MOVE);
      }
      return MemoryFile.read(Files.readAllBytes(file));
    } catch (IOException | BadInputException e) {
      throw unusable(file, e);
    }
  }

  private byte[] tour(Task task) {
    Resident resident = new Resident(language, null);
    Agent agent = resident.tour(START, task.random("tour").nextLong());
    SteppingRobot robot = task.robot(task.home(), task.dock());
    while (robot.steps() < STEP_LIMIT
        && agent.act(robot.look()) instanceof Action.Move(Step step)) {
      robot.take(step);
    }
    Resident.Learnt learnt = resident.learnt();
    return MemoryFile.write(
        new SavedHome(
            "task-" + task.number(),
            true,
            START.plusSeconds(robot.steps()),
            learnt.map(),
            learnt.graph(),
            List.of(),
            List.of(),
            new SavedHome.Poses(task.dock(), robot.pose(), new Pose2(0, 0, 0))));
  }

  /** Two files of homes may share a number and a seed, so the name covers the things too. */
  private static String fileName(Task task) {
    int things =
        task.home().things().stream()
            .map(thing -> thing.label() + thing.colour() + thing.bounds().centre())
            .toList()
            .hashCode();
    return "home-%d-%016x-%08x.json.gz".formatted(task.homeNumber(), task.seed(), things);
  }

  private static BadInputException unusable(@Nullable Path path, Exception cause) {
    return new BadInputException("cannot keep tours in " + path + ": " + cause.getMessage(), cause);
  }
}
