package org.openguide.launcher.link;

import java.util.List;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.memory.HomeMemory;

/**
 * One binary WebSocket message.
 *
 * @param id pairs a call with its answer
 * @param nanos in a beat, the sender's clock; in a call or a notice, when it lapses by the
 *     receiver's
 * @param text the method, or what went wrong
 * @param values the arguments, or the result, each encoded by its declared type
 */
record Message(Kind kind, long id, long nanos, String text, List<byte[]> values) {
  enum Kind {
    BEAT,
    CALL,
    /** A call that gets no answer. */
    NOTICE,
    RESULT,
    BAD_INPUT,
    NO_STORAGE,
    OUTAGE,
    FAULT
  }

  static Message beat() {
    return new Message(Kind.BEAT, 0, System.nanoTime(), "", List.of());
  }

  Message answer(List<byte[]> result) {
    return new Message(Kind.RESULT, id, 0, "", result);
  }

  /** Keeps apart the faults that callers tell apart. */
  Message refusal(Throwable fault) {
    Kind why =
        switch (fault) {
          case BadInputException _ -> Kind.BAD_INPUT;
          case HomeMemory.UnavailableException _ -> Kind.NO_STORAGE;
          case OutageException _ -> Kind.OUTAGE;
          default -> Kind.FAULT;
        };
    return new Message(
        why,
        id,
        0,
        why == Kind.FAULT ? text + " failed" : String.valueOf(fault.getMessage()),
        List.of());
  }

  /** Returns an answer's result, or throws what the other side threw. */
  List<byte[]> result() {
    return switch (kind) {
      case RESULT -> values;
      case BAD_INPUT -> throw new BadInputException(text);
      case NO_STORAGE -> throw new HomeMemory.UnavailableException(text, null);
      case OUTAGE -> throw new OutageException(text);
      default -> throw new IllegalStateException(text + " in another service, whose log says why");
    };
  }
}
