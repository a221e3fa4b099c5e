package org.openguide.inference.teaching;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.openguide.contracts.camera.ColourImage;
import org.openguide.contracts.teaching.Photo;
import org.openguide.contracts.teaching.TaughtThing;
import org.openguide.inference.image.ImageFiles;

/**
 * A taught thing's file. It holds pictures and no features, so it outlives any change of model.
 *
 * @param pictures PNG files in Base64
 */
record StoredThing(int version, UUID id, String name, Instant taughtAt, List<String> pictures) {
  static final int VERSION = 1;

  StoredThing {
    Objects.requireNonNull(id);
    Objects.requireNonNull(name);
    Objects.requireNonNull(taughtAt);
    pictures = List.copyOf(pictures);
  }

  static String encode(ColourImage picture) {
    return Base64.getEncoder().encodeToString(ImageFiles.png(picture));
  }

  TaughtThing summary() {
    return new TaughtThing(id, name, pictures.size(), taughtAt);
  }

  List<Photo> photos() {
    return IntStream.range(0, pictures.size())
        .mapToObj(
            i ->
                new Photo(
                    "picture-" + (i + 1) + ".png", Base64.getDecoder().decode(pictures.get(i))))
        .toList();
  }

  List<ColourImage> images() {
    return photos().stream()
        .map(photo -> ImageFiles.readUpright(photo.name(), photo.bytes()))
        .toList();
  }
}
