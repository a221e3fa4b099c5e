package org.openguide.launcher.link;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One open WebSocket, on which either end may call the other. Both send a beat ten times a second,
 * and hang up after a silence, so that a frozen process soon counts as a dead one.
 */
final class Line {
  private static final Logger LOG = LoggerFactory.getLogger(Line.class);
  private static final long BEAT_MILLIS = 100;
  private static final long POLL_MILLIS = 25;
  private static final long LIVELY_NANOS = 500_000_000L;
  private static final long DEAD_NANOS = 3_000_000_000L;

  /** How far two machines' clocks may drift apart from one beat to the next. */
  private static final long DRIFT_NANOS = 100_000;

  /** The largest upload that the api takes, and a margin. */
  private static final int MOST_MESSAGE_BYTES = 160 << 20;

  /** The socket. */
  interface Wire {
    /** May block. */
    void send(byte[] message) throws IOException, InterruptedException;

    /** Returns at once. */
    void hangUp();
  }

  private final Wire wire;
  private final Peer peer;
  private final BlockingQueue<Message> outbox = new LinkedBlockingQueue<>();
  private final Map<Long, CompletableFuture<Message>> awaited = new ConcurrentHashMap<>();
  private final AtomicLong ids = new AtomicLong();
  private ByteArrayOutputStream arriving = new ByteArrayOutputStream();
  private boolean isGreeted;
  private volatile boolean isClosed;
  private volatile long heardNanos = System.nanoTime();
  private volatile long watchedNanos = System.nanoTime();

  /** Their clock less ours. Delay only lowers it, so a time limit errs on the short side. */
  private volatile long offsetNanos;

  Line(Wire wire, Peer peer) {
    this.wire = wire;
    this.peer = peer;
  }

  void start() {
    Thread.ofPlatform().name("link-writer").daemon().start(this::write);
    Thread.ofPlatform().name("link-watch").daemon().start(this::watch);
  }

  boolean isOpen() {
    return !isClosed;
  }

  boolean isLively() {
    return !isClosed && System.nanoTime() - heardNanos < LIVELY_NANOS;
  }

  /** Tells whether it was this process that stood still. */
  boolean wasFrozenHere() {
    return System.nanoTime() - watchedNanos > DEAD_NANOS / 2;
  }

  /** Returns the result, which is empty for a notice or a method without one. */
  List<byte[]> call(String method, List<byte[]> arguments, Terms terms) {
    long dueNanos = System.nanoTime() + terms.limit().toNanos();
    Message.Kind kind = terms.isAwaited() ? Message.Kind.CALL : Message.Kind.NOTICE;
    var call = new Message(kind, ids.incrementAndGet(), dueNanos + offsetNanos, method, arguments);
    if (!terms.isAwaited()) {
      outbox.add(call);
      return List.of();
    }
    BooleanSupplier isWorthIt = terms.isHasty() ? this::isLively : this::isOpen;
    if (!isWorthIt.getAsBoolean()) {
      throw peer.outage();
    }
    var answer = new CompletableFuture<Message>();
    awaited.put(call.id(), answer);
    outbox.add(call);
    try {
      while (answer.isDone() || (isWorthIt.getAsBoolean() && System.nanoTime() - dueNanos < 0)) {
        try {
          return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS).result();
        } catch (TimeoutException | ExecutionException notYet) {
          LOG.trace("{} is not answered yet", method);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      awaited.remove(call.id());
    }
    throw peer.outage();
  }

  /** Takes the next part of a message. The socket makes one such call at a time. */
  void receive(ByteBuffer part, boolean isLast) {
    if (isClosed || arriving.size() > MOST_MESSAGE_BYTES - part.remaining()) {
      close();
      return;
    }
    heardNanos = System.nanoTime();
    byte[] bytes = new byte[part.remaining()];
    part.get(bytes);
    arriving.writeBytes(bytes);
    if (isLast) {
      byte[] whole = arriving.toByteArray();
      arriving = new ByteArrayOutputStream();
      try {
        take(Codec.read(whole));
      } catch (RuntimeException e) {
        LOG.warn("Another service sent what cannot be read. Do all run one release?", e);
        close();
      }
    }
  }

  private void take(Message message) {
    switch (message.kind()) {
      case BEAT -> {
        long offset = message.nanos() - System.nanoTime();
        offsetNanos = isGreeted ? Math.max(offset, offsetNanos - DRIFT_NANOS) : offset;
        if (!isGreeted) {
          isGreeted = true;
          peer.greeted(this);
        }
      }
      case CALL -> peer.offers().carryOut(message, outbox::add);
      case NOTICE -> peer.offers().carryOut(message, _ -> {});
      default ->
          Optional.ofNullable(awaited.get(message.id())).ifPresent(it -> it.complete(message));
    }
  }

  private void write() {
    long beatDueNanos = System.nanoTime();
    try {
      while (!isClosed) {
        if (System.nanoTime() - beatDueNanos >= 0) {
          wire.send(Codec.write(Message.beat()));
          beatDueNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(BEAT_MILLIS);
        }
        Message next = outbox.poll(beatDueNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
        if (next != null) {
          wire.send(Codec.write(next));
        }
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      LOG.debug("A line broke", e);
    } finally {
      close();
    }
  }

  private void watch() {
    while (!isClosed && System.nanoTime() - heardNanos < DEAD_NANOS) {
      long now = System.nanoTime();
      if (now - watchedNanos >= DEAD_NANOS) {
        break;
      }
      watchedNanos = now;
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(BEAT_MILLIS));
    }
    close();
  }

  /** Returns once the loss has been acted on, whichever thread noticed it first. */
  synchronized void close() {
    if (!isClosed) {
      isClosed = true;
      outbox.clear();
      wire.hangUp();
      peer.lost(this);
    }
  }
}
