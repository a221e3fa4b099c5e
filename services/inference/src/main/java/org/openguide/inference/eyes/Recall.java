package org.openguide.inference.eyes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.openguide.contracts.camera.ColourImage;

/** Answers a picture that shows nothing new with what was worked out for an earlier one. */
final class Recall<T> {
  /** Enough for a frame and the zoomed looks at it. */
  private static final int PICTURES = 8;

  private record Known<T>(Thumbnail picture, T answer) {}

  private final Deque<Known<T>> recent = new ArrayDeque<>();

  /** A picture is compared with the one that was worked on, so a slow drift cannot go unseen. */
  T answer(ColourImage image, Function<ColourImage, T> work) {
    var picture = new Thumbnail(image);
    synchronized (recent) {
      for (Known<T> known : recent) {
        if (known.picture().showsTheSameAs(picture)) {
          return known.answer();
        }
      }
    }
    T answer = work.apply(image);
    synchronized (recent) {
      recent.addFirst(new Known<>(picture, answer));
      if (recent.size() > PICTURES) {
        recent.removeLast();
      }
    }
    return answer;
  }
}
