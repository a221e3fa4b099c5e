package org.openguide.mapping.survey;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Detection;
import org.openguide.contracts.camera.Frame;
import org.openguide.contracts.geometry.Transform3;
import org.openguide.contracts.language.Commonsense;
import org.openguide.mapping.drift.Relocaliser;
import org.openguide.mapping.store.SavedHome;

/** Adds a recorded walk to a home's memory. It goes over the frames twice, and keeps no picture. */
public final class RecordedWalk {
  private static final int VIEWS_BETWEEN_TRIES = 15;

  private final @Nullable SavedHome before;
  private final @Nullable Relocaliser relocaliser;
  private final List<List<Detection>> detections = new ArrayList<>();
  private Optional<Transform3> fix;
  private int views;

  public RecordedWalk(@Nullable SavedHome before) {
    this.before = before;
    relocaliser = before == null ? null : before.relocaliser();
    fix = before == null ? Optional.of(Transform3.IDENTITY) : Optional.empty();
  }

  /** Takes each frame of the first pass, with its detections. */
  public void note(Frame frame) {
    detections.add(Objects.requireNonNull(frame.detections()));
    if (relocaliser != null && fix.isEmpty() && relocaliser.isNewView(frame.robot())) {
      relocaliser.see(frame);
      if (++views % VIEWS_BETWEEN_TRIES == 0) {
        fix = relocaliser.fixAfterAWalk();
      }
    }
  }

  /**
   * Returns the home with the walk in it.
   *
   * @param secondPass gives the same frames again
   * @throws BadInputException if the walk fits nowhere in what was saved
   */
  public SavedHome merged(
      String name,
      Consumer<Consumer<Frame>> secondPass,
      Commonsense commonsense,
      InstantSource clock) {
    Transform3 motion =
        fix.or(() -> Optional.ofNullable(relocaliser).flatMap(Relocaliser::fixAfterAWalk))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the walk fits no one place in the saved map of \"%s\", which is unchanged"
                            .formatted(name)));
    var atlas = new Atlas(commonsense, before, clock);
    atlas.map().track(List.of());
    Iterator<List<Detection>> noted = detections.iterator();
    secondPass.accept(
        frame -> {
          try {
            atlas.addRecorded(frame.withDetections(noted.next()).movedBy(motion));
          } catch (BadInputException _) {
            // The first pass has told of this frame.
          }
        });
    return atlas.save(name).orElseThrow(() -> new BadInputException("no frame could be used"));
  }
}
