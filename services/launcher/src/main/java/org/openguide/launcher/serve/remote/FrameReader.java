package org.openguide.launcher.serve.remote;

import java.time.Duration;
import java.util.List;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.map.FrameSink;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings every gateway's frames to a sink. */
public final class FrameReader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FrameReader.class);
  private static final Duration RETRY = Duration.ofMillis(200);

  private final List<Thread> threads;

  /**
   * Starts to read.
   *
   * @param rest between two frames, for a sink that needs only a few
   */
  public FrameReader(List<FrameSource> sources, FrameSink sink, Duration rest) {
    threads =
        sources.stream()
            .map(
                source ->
                    Thread.ofPlatform()
                        .name("frame-reader")
                        .daemon()
                        .start(() -> read(source, sink, rest)))
            .toList();
  }

  private static void read(FrameSource source, FrameSink sink, Duration rest) {
    try {
      while (true) {
        try {
          source.next().forEach(shot -> sink.accept(shot.robot(), shot.frame()));
          Thread.sleep(rest);
        } catch (OutageException e) {
          Thread.sleep(RETRY);
        } catch (RuntimeException e) {
          LOG.warn("A frame was skipped", e);
          Thread.sleep(RETRY);
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
  }
}
