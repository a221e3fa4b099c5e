package org.openguide.app.listening;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openguide.app.R;
import org.openguide.app.speech.ScreenReader;
import org.openguide.app.speech.Signals;
import org.openguide.app.speech.SpeechQueue;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** Opens the microphone only once every voice is silent, with the best ear that works. */
public final class Listening {
  private static final long LOOK_MILLIS = 50;
  private static final long ECHO_MILLIS = 150;
  private static final long MOST_WAIT_MILLIS = 4_000;
  private static final long MOST_SENTENCE_MILLIS = 15_000;
  private static final long RETRY_EAR_MILLIS = 600_000;

  /** Takes what was heard. */
  public interface Listener {
    void heardStop();

    void heard(String words);

    void recorded(byte[] wav);

    /** Takes the string resource that says why. */
    void missed(int reason);

    void changed();
  }

  private enum Phase {
    IDLE,
    HUSHING,
    OPENING,
    OPEN,
    FINISHING
  }

  private final Scheduler scheduler;
  private final List<Ear> ears;
  private final SpeechQueue speech;
  private final ScreenReader reader;
  private final Signals signals;
  private final Listener listener;
  private final Timer look;
  private final Map<Ear, Long> retryAtMillis = new HashMap<>();
  private Phase phase = Phase.IDLE;
  private long sinceMillis;
  private long quietSinceMillis;
  private boolean toldOfStop;
  private @Nullable Ear ear;

  /** The best ear comes first. The last is always tried. */
  public Listening(
      Scheduler scheduler,
      List<Ear> ears,
      SpeechQueue speech,
      ScreenReader reader,
      Signals signals,
      Listener listener) {
    this.scheduler = scheduler;
    this.ears = ears;
    this.speech = speech;
    this.reader = reader;
    this.signals = signals;
    this.listener = listener;
    look = new Timer(scheduler, this::look);
  }

  public boolean isOn() {
    return phase != Phase.IDLE;
  }

  /** Begins to listen, or ends the sentence. */
  public void toggle() {
    if (phase == Phase.IDLE) {
      toldOfStop = false;
      speech.hold();
      reader.interrupt();
      quietSinceMillis = scheduler.nowMillis();
      enter(Phase.HUSHING);
    } else if (phase == Phase.OPEN) {
      finish();
    }
  }

  /** Closes the microphone, and throws away what it heard. */
  public void discard() {
    end(() -> {});
  }

  private void look() {
    long now = scheduler.nowMillis();
    boolean overdue =
        now - sinceMillis > (phase == Phase.OPEN ? MOST_SENTENCE_MILLIS : MOST_WAIT_MILLIS);
    boolean readerSpeaks = reader.voicesSounding() > 0;
    look.start(LOOK_MILLIS);
    if (phase == Phase.HUSHING) {
      hush(now, readerSpeaks, overdue);
    } else if (readerSpeaks && phase == Phase.OPENING) {
      closeEar();
      quietSinceMillis = now;
      enter(Phase.HUSHING);
    } else if (readerSpeaks && phase == Phase.OPEN) {
      end(() -> listener.missed(R.string.reader_spoke));
    } else if (overdue && phase == Phase.OPEN) {
      finish();
    } else if (overdue) {
      earFailed();
    }
  }

  private void hush(long now, boolean readerSpeaks, boolean overdue) {
    if (readerSpeaks && overdue) {
      end(() -> listener.missed(R.string.reader_spoke));
    } else if (readerSpeaks) {
      reader.interrupt();
      quietSinceMillis = now;
    } else if (now - quietSinceMillis >= ECHO_MILLIS) {
      open();
    }
  }

  private void open() {
    Ear best =
        ears.stream()
            .filter(it -> retryAtMillis.getOrDefault(it, Long.MIN_VALUE) <= scheduler.nowMillis())
            .filter(Ear::isAvailable)
            .findFirst()
            .orElse(lastResort());
    ear = best;
    enter(Phase.OPENING);
    best.open(new Hearing());
  }

  private Ear lastResort() {
    return ears.get(ears.size() - 1);
  }

  private void finish() {
    enter(Phase.FINISHING);
    Objects.requireNonNull(ear).finish();
  }

  private void earFailed() {
    Ear failed = Objects.requireNonNull(ear);
    retryAtMillis.put(failed, scheduler.nowMillis() + RETRY_EAR_MILLIS);
    if (failed.equals(lastResort())) {
      end(() -> listener.missed(R.string.microphone_failed));
    } else if (phase == Phase.OPENING) {
      closeEar();
      open();
    } else {
      end(() -> listener.missed(R.string.recogniser_failed));
    }
  }

  private void enter(Phase next) {
    phase = next;
    sinceMillis = scheduler.nowMillis();
    look.start(LOOK_MILLIS);
    listener.changed();
  }

  private void end(Runnable report) {
    if (phase == Phase.IDLE) {
      return;
    }
    closeEar();
    if (phase == Phase.OPEN || phase == Phase.FINISHING) {
      signals.play(Signals.Tone.MICROPHONE_CLOSED);
    }
    phase = Phase.IDLE;
    look.cancel();
    report.run();
    speech.release();
    listener.changed();
  }

  private void closeEar() {
    if (ear != null) {
      ear.close();
      ear = null;
    }
  }

  private final class Hearing implements Ear.Listener {
    @Override
    public void ready() {
      if (phase == Phase.OPENING) {
        signals.play(Signals.Tone.MICROPHONE_OPEN);
        enter(Phase.OPEN);
      }
    }

    @Override
    public void heardSoFar(String words) {
      if (!toldOfStop && StopWords.areIn(words)) {
        toldOfStop = true;
        listener.heardStop();
      }
    }

    @Override
    public void heard(String words) {
      heardSoFar(words);
      end(() -> listener.heard(words));
    }

    @Override
    public void recorded(byte[] wav) {
      end(() -> listener.recorded(wav));
    }

    @Override
    public void heardNothing() {
      end(toldOfStop ? () -> {} : () -> listener.missed(R.string.heard_nothing));
    }

    @Override
    public void failed() {
      earFailed();
    }
  }
}
