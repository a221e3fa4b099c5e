package org.openguide.launcher.link;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The interfaces that the other end of a line may call. Fill it before any line uses it. */
public final class Offers {
  private static final Logger LOG = LoggerFactory.getLogger(Offers.class);
  private static final Executor THREADS =
      Executors.newCachedThreadPool(Thread.ofPlatform().name("link-call").daemon().factory());

  private record Offer(Method method, Object target) {}

  private final Map<String, Offer> byName = new HashMap<>();
  private final Executor executor;
  private UnaryOperator<Object> adjustment = result -> result;

  private Offers(Executor executor) {
    this.executor = executor;
  }

  /** Gives each call a thread of its own. */
  public static Offers concurrent() {
    return new Offers(THREADS);
  }

  /** Carries out calls in the order of their sending. None of them may block. */
  public static Offers inOrder() {
    return new Offers(Runnable::run);
  }

  static String nameOf(Class<?> boundary, Method method) {
    return boundary.getSimpleName() + "." + method.getName() + "/" + method.getParameterCount();
  }

  public <T> Offers add(Class<T> boundary, T target) {
    for (Method method : boundary.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())
          && byName.put(nameOf(boundary, method), new Offer(method, target)) != null) {
        throw new IllegalArgumentException("Two methods are called " + nameOf(boundary, method));
      }
    }
    return this;
  }

  /** Changes every result of one type on its way out. */
  public <R> Offers adjusting(Class<R> type, UnaryOperator<R> change) {
    adjustment = result -> type.isInstance(result) ? change.apply(type.cast(result)) : result;
    return this;
  }

  void carryOut(Message call, Consumer<Message> answers) {
    executor.execute(
        () -> {
          // It has waited in a frozen process, and its sender has given it up.
          if (System.nanoTime() - call.nanos() <= 0) {
            answers.accept(answer(call));
          }
        });
  }

  private Message answer(Message call) {
    Throwable fault;
    try {
      return call.answer(invoke(call));
    } catch (InvocationTargetException e) {
      fault = Objects.requireNonNullElse(e.getCause(), e);
    } catch (IllegalAccessException | RuntimeException e) {
      fault = e;
    }
    Message refusal = call.refusal(fault);
    if (refusal.kind() == Message.Kind.FAULT) {
      LOG.error("{} failed", call.text(), fault);
    }
    return refusal;
  }

  private List<byte[]> invoke(Message call)
      throws InvocationTargetException, IllegalAccessException {
    Offer offer = byName.get(call.text());
    if (offer == null) {
      throw new IllegalArgumentException("It is not offered. Do all services run one release?");
    }
    Method method = offer.method();
    var types = method.getGenericParameterTypes();
    @Nullable Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = Codec.read(call.values().get(i), types[i]);
    }
    Object result = method.invoke(offer.target(), arguments);
    return result == null
        ? List.of()
        : List.of(Codec.write(adjustment.apply(result), method.getGenericReturnType()));
  }
}
