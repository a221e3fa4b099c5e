package org.openguide.app.device;

import android.content.ClipData;
import android.content.ContentResolver;
import android.content.Intent;
import android.net.Uri;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okio.BufferedSource;
import okio.Okio;
import org.openguide.app.time.Scheduler;

/** Photos from the phone's files, which need no permission. */
public final class ChosenPhotos {
  private static final int MOST_PHOTOS = 20;

  /** They are held in memory. */
  private static final long MOST_BYTES = 50 << 20;

  private ChosenPhotos() {}

  public static Intent chooser() {
    return new Intent(Intent.ACTION_OPEN_DOCUMENT)
        .addCategory(Intent.CATEGORY_OPENABLE)
        .setType("image/*")
        .putExtra(Intent.EXTRA_ALLOW_MULTIPLE, true);
  }

  /** Reads all or none, off the app's thread, and reports on it. */
  public static void read(
      ContentResolver files,
      Intent choice,
      Scheduler scheduler,
      Consumer<List<byte[]>> done,
      Runnable failed) {
    new Thread(
            () -> {
              try {
                List<byte[]> photos = read(files, addresses(choice));
                scheduler.execute(() -> done.accept(photos));
              } catch (IOException | SecurityException e) {
                scheduler.execute(failed);
              }
            },
            "photos")
        .start();
  }

  private static List<byte[]> read(ContentResolver files, List<Uri> addresses) throws IOException {
    if (addresses.isEmpty() || addresses.size() > MOST_PHOTOS) {
      throw new IOException(addresses.size() + " photos");
    }
    List<byte[]> photos = new ArrayList<>();
    long room = MOST_BYTES;
    for (Uri address : addresses) {
      InputStream stream = files.openInputStream(address);
      if (stream == null) {
        throw new FileNotFoundException(address.toString());
      }
      try (BufferedSource photo = Okio.buffer(Okio.source(stream))) {
        if (photo.request(room + 1)) {
          throw new IOException("The photos are too large");
        }
        room -= photo.getBuffer().size();
        photos.add(photo.readByteArray());
      }
    }
    return photos;
  }

  private static List<Uri> addresses(Intent choice) {
    ClipData several = choice.getClipData();
    Stream<Uri> addresses =
        several == null
            ? Stream.of(choice.getData())
            : IntStream.range(0, several.getItemCount())
                .mapToObj(i -> several.getItemAt(i).getUri());
    return addresses.filter(Objects::nonNull).collect(Collectors.toList());
  }
}
