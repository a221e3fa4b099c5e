package org.openguide.launcher.link;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.OutageException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Another process, and whichever line leads to it at the moment. Safe to use from any thread. */
public final class Peer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Peer.class);

  /** Hears that a line has ended. */
  public interface Loss {
    void happened(boolean wasFrozenHere);
  }

  private final String outageWords;
  private final AtomicReference<@Nullable Line> attached = new AtomicReference<>();
  private final AtomicReference<@Nullable Line> briefed = new AtomicReference<>();
  private final Map<Object, Consumer<Line>> standingOrders = new LinkedHashMap<>();
  private volatile Offers offers = Offers.concurrent();
  private volatile Loss loss = _ -> {};

  /**
   * Makes one that is not yet connected.
   *
   * @param outageWords what the user hears when it does not answer
   */
  public Peer(String outageWords) {
    this.outageWords = outageWords;
  }

  /** Says what it may call here. */
  public Peer offering(Offers given) {
    offers = given;
    return this;
  }

  public Peer onLoss(Loss listener) {
    loss = listener;
    return this;
  }

  /** Tells whether a line is open, and the peer has all its standing orders. */
  public boolean isConnected() {
    Line line = briefed.get();
    return line != null && line.isOpen();
  }

  /** Tells whether it is connected, and was heard in the last half second. */
  public boolean isLively() {
    Line line = briefed.get();
    return line != null && line.isLively();
  }

  public OutageException outage() {
    return new OutageException(outageWords);
  }

  /** Returns one of its interfaces, whose methods throw {@link OutageException} in an outage. */
  public <T> T boundary(Class<T> type, Terms terms) {
    return boundary(type, _ -> terms);
  }

  /** Returns one of its interfaces, with terms by the name of each method. */
  public <T> T boundary(Class<T> type, Function<String, Terms> terms) {
    return proxy(type, briefed::get, terms);
  }

  /**
   * Gives an order now if it can, and again on each new line before any other call, since the peer
   * may have restarted.
   *
   * @param key a later order with the same key replaces this one
   */
  public synchronized <T> void keepOrder(
      Object key, Class<T> type, Duration limit, Consumer<T> order) {
    Consumer<Line> giving = line -> order.accept(proxy(type, () -> line, _ -> Terms.call(limit)));
    standingOrders.put(List.of(type, key), giving);
    Line line = briefed.get();
    if (line != null) {
      give(giving, line);
    }
  }

  /** A peer that may lack an order is not talked to until it has been given them all again. */
  private static void give(Consumer<Line> order, Line line) {
    try {
      order.accept(line);
    } catch (RuntimeException e) {
      LOG.debug("A standing order failed", e);
      line.close();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A proxy that asked equals would ask itself for ever.
  private <T> T proxy(
      Class<T> type, Supplier<@Nullable Line> lines, Function<String, Terms> terms) {
    Object identity = new Object();
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              if (method.getDeclaringClass() != Object.class) {
                return call(lines.get(), type, method, arguments, terms.apply(method.getName()));
              }
              return method.getName().equals("equals")
                  ? self == arguments[0]
                  : method.invoke(identity);
            }));
  }

  private @Nullable Object call(
      @Nullable Line line, Class<?> type, Method method, Object[] arguments, Terms terms) {
    if (line == null) {
      if (terms.isAwaited()) {
        throw outage();
      }
      return null;
    }
    var types = method.getGenericParameterTypes();
    List<byte[]> result =
        line.call(
            Offers.nameOf(type, method),
            IntStream.range(0, types.length)
                .mapToObj(i -> Codec.write(arguments[i], types[i]))
                .toList(),
            terms);
    return result.isEmpty() ? null : Codec.read(result.getFirst(), method.getGenericReturnType());
  }

  Offers offers() {
    return offers;
  }

  /** Takes a new socket in the place of the last. The caller starts the line. */
  Line attach(Line.Wire wire) {
    var line = new Line(wire, this);
    Optional.ofNullable(attached.getAndSet(line)).ifPresent(Line::close);
    return line;
  }

  /** The thread that reads the line must not wait for answers on it. */
  synchronized void greeted(Line line) {
    if (standingOrders.isEmpty()) {
      brief(line);
    } else {
      Thread.ofPlatform().name("link-briefing").daemon().start(() -> brief(line));
    }
  }

  private synchronized void brief(Line line) {
    standingOrders.values().forEach(order -> give(order, line));
    if (line.isOpen()) {
      briefed.set(line);
    }
  }

  void lost(Line line) {
    if (briefed.compareAndSet(line, null)) {
      try {
        loss.happened(line.wasFrozenHere());
      } catch (RuntimeException e) {
        LOG.error("The loss of a service could not be acted on", e);
      }
    }
  }

  /** Hangs up, and tells no listener. */
  @Override
  public void close() {
    briefed.set(null);
    Optional.ofNullable(attached.get()).ifPresent(Line::close);
  }
}
