package org.openguide.mapping.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.camera.Intrinsics;

/** A way of laying out a recording in a folder. */
interface Layout {
  /** Lists the frames in the order in which they were taken. */
  List<Shot> shots(Consumer<String> warnings);

  double depthUnitsPerMetre();

  /** Returns the camera that this layout's own data set was taken with. */
  Intrinsics usualCamera();

  /** Finds the layout of a folder, or of the one recording that lies directly inside it. */
  static Layout of(Folder folder) {
    Optional<Layout> own = recognise(folder);
    if (own.isPresent()) {
      return own.get();
    }
    List<Layout> inner =
        folder.subfolders().stream().flatMap(each -> recognise(each).stream()).toList();
    if (inner.size() == 1) {
      return inner.getFirst();
    }
    if (inner.size() > 1) {
      throw new BadInputException(
          "%s holds %d recordings; name one, such as %s"
              .formatted(folder.path(), inner.size(), inner.getFirst().folder().path()));
    }
    throw new BadInputException(
        folder.path()
            + (folder.entries().isEmpty() ? " is empty" : " holds no recording")
            + ": expected frame-N.color.jpg, frame-N.depth.png and frame-N.pose.txt, or rgb/,"
            + " depth/ and groundtruth.txt");
  }

  Folder folder();

  private static Optional<Layout> recognise(Folder folder) {
    if (SevenScenesLayout.fits(folder)) {
      return Optional.of(new SevenScenesLayout(folder));
    }
    return TumLayout.fits(folder) ? Optional.of(new TumLayout(folder)) : Optional.empty();
  }
}
