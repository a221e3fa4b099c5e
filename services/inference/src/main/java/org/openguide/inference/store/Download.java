package org.openguide.inference.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.function.Consumer;

/** Fills one partial file until it is whole and its checksum is right. */
final class Download {
  private static final int MAX_FRUITLESS_TRIES = 3;
  private static final int MAX_TRIES = 50;
  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final long BYTES_WORTH_A_PERCENTAGE = 5_000_000;

  private final Hub hub;
  private final Model model;
  private final Model.File file;
  private final Path part;
  private final Consumer<String> progress;

  Download(Hub hub, Model model, Model.File file, Path part, Consumer<String> progress) {
    this.hub = hub;
    this.model = model;
    this.file = file;
    this.part = part;
    this.progress = progress;
  }

  void complete() throws IOException {
    // The second round starts from nothing, in case the bytes kept from before were the bad ones.
    for (int round = 0; round < 2; round++) {
      fill();
      if (Checksums.matches(part, file)) {
        return;
      }
      Files.delete(part);
    }
    throw new IOException("the server's " + file.path() + " has the wrong checksum");
  }

  private void fill() throws IOException {
    int fruitless = 0;
    for (int tries = 1; bytesHeld() < file.bytes(); tries++) {
      long before = bytesHeld();
      try {
        transfer(before);
      } catch (IOException fault) {
        fruitless = bytesHeld() > before ? 0 : fruitless + 1;
        if (fruitless == MAX_FRUITLESS_TRIES || tries == MAX_TRIES) {
          throw fault;
        }
        pause(PAUSE.multipliedBy(fruitless));
      }
    }
  }

  private void transfer(long fromByte) throws IOException {
    HttpURLConnection answer = hub.request(model, file, fromByte);
    try {
      int status = answer.getResponseCode();
      boolean resumed = status == HttpURLConnection.HTTP_PARTIAL;
      if (!resumed && status != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + status);
      }
      progress.accept(
          "%s %s of %s, %d MB"
              .formatted(
                  resumed ? "Resuming" : "Downloading",
                  file.path(),
                  model.name(),
                  Math.ceilDiv(file.bytes(), 1_000_000)));
      try (InputStream in = answer.getInputStream();
          OutputStream out =
              Files.newOutputStream(
                  part,
                  StandardOpenOption.CREATE,
                  resumed ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING)) {
        copy(in, out, resumed ? fromByte : 0);
      }
    } finally {
      answer.disconnect();
    }
  }

  private void copy(InputStream in, OutputStream out, long fromByte) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (long held = fromByte; held < file.bytes(); ) {
      int count = in.read(buffer, 0, (int) Math.min(buffer.length, file.bytes() - held));
      if (count < 0) {
        throw new IOException("the server sent only part of " + file.path());
      }
      out.write(buffer, 0, count);
      long tenthsBefore = held * 10 / file.bytes();
      held += count;
      long tenths = held * 10 / file.bytes();
      if (tenths > tenthsBefore && file.bytes() >= BYTES_WORTH_A_PERCENTAGE) {
        progress.accept("  " + tenths * 10 + "%");
      }
    }
  }

  private long bytesHeld() throws IOException {
    return Files.exists(part) ? Files.size(part) : 0;
  }

  private static void pause(Duration duration) throws InterruptedIOException {
    try {
      Thread.sleep(duration);
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
