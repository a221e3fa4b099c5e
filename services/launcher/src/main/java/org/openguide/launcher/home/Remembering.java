package org.openguide.launcher.home;

import java.time.InstantSource;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.language.Commonsense;
import org.openguide.launcher.CommonOptions;
import org.openguide.mapping.recording.Recording;
import org.openguide.mapping.store.HomeStore;
import org.openguide.mapping.store.MemoryFile;
import org.openguide.mapping.store.SavedHome;
import org.openguide.mapping.survey.RecordedWalk;
import picocli.CommandLine.Option;

/** The {@code --remember} option of {@code replay}. */
public final class Remembering {
  @Option(
      names = "--remember",
      paramLabel = "NAME",
      description = "Add the walk to this home's memory. A real robot's home is called \"home\".")
  private @Nullable String name;

  private @Nullable RecordedWalk walk;
  private long revision;

  /** Reads the home, and lets go of the database for as long as the detector works. */
  public void begin(CommonOptions options) {
    if (name != null) {
      name = Shelf.checked(name);
      try (var shelf = new Shelf(options)) {
        HomeStore.Row row = shelf.store().read(name);
        revision = row.revision();
        walk = new RecordedWalk(row.file() == null ? null : MemoryFile.read(row.file()));
      }
    }
  }

  /** Takes each frame, with its detections, and returns it. */
  public Frame noted(Frame frame) {
    if (walk != null) {
      walk.note(frame);
    }
    return frame;
  }

  public void finish(CommonOptions options, Recording recording, Commonsense commonsense) {
    if (walk == null || name == null) {
      return;
    }
    SavedHome home =
        walk.merged(name, recording::forEachFrame, commonsense, InstantSource.system());
    try (var shelf = new Shelf(options)) {
      if (shelf.store().update(name, revision, MemoryFile.write(home)).isEmpty()) {
        throw new BadInputException(
            "the memory of " + name + " changed meanwhile; replay again while its robot is parked");
      }
    }
    options.say("Remembered. " + HomeCommand.Summary.of(name, home).line() + ".");
  }
}
