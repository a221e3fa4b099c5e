package org.openguide.app.device;

import android.content.Context;
import android.media.AudioAttributes;
import android.provider.Settings;
import android.speech.tts.TextToSpeech;
import android.speech.tts.UtteranceProgressListener;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.app.speech.Message;
import org.openguide.app.speech.Voice;
import org.openguide.app.time.Scheduler;

/** Says each message once: by text-to-speech on the accessibility stream, or by a screen reader. */
public final class SpeechEngine implements Voice {
  private static final long RESTART_MILLIS = 30_000;
  private static final float USUAL_RATE_PERCENT = 100;

  private enum State {
    STARTING,
    READY,
    BROKEN
  }

  private record Utterance(String id, Message message, Consumer<Ending> ended) {}

  private final Context context;
  private final Scheduler scheduler;
  private final Options options;
  private final Captions captions;
  private final TalkBack reader;
  private @Nullable TextToSpeech engine;
  private State state = State.STARTING;
  private long startedMillis;
  private @Nullable Utterance current;

  public SpeechEngine(
      Context context, Scheduler scheduler, Options options, Captions captions, TalkBack reader) {
    this.context = context;
    this.scheduler = scheduler;
    this.options = options;
    this.captions = captions;
    this.reader = reader;
    start();
  }

  @Override
  public void speak(Message message, Consumer<Ending> ended) {
    current = new Utterance(UUID.randomUUID().toString(), message, ended);
    deliver(current);
    // An engine dies when it is updated, and comes back.
    if (state != State.READY && scheduler.nowMillis() - startedMillis > RESTART_MILLIS) {
      start();
    }
  }

  @Override
  public void stop() {
    current = null;
    if (state == State.READY && engine != null) {
      engine.stop();
    } else if (state == State.STARTING && scheduler.nowMillis() - startedMillis > 3_000) {
      state = State.BROKEN;
    }
  }

  private void start() {
    if (engine != null) {
      engine.shutdown();
    }
    startedMillis = scheduler.nowMillis();
    engine = new TextToSpeech(context, status -> scheduler.execute(() -> started(status)));
  }

  private void started(int status) {
    TextToSpeech speech = Objects.requireNonNull(engine);
    boolean awaited = state == State.STARTING;
    state = status == TextToSpeech.SUCCESS && speaksEnglish(speech) ? State.READY : State.BROKEN;
    speech.setAudioAttributes(
        new AudioAttributes.Builder()
            .setUsage(AudioAttributes.USAGE_ASSISTANCE_ACCESSIBILITY)
            .setContentType(AudioAttributes.CONTENT_TYPE_SPEECH)
            .build());
    speech.setOnUtteranceProgressListener(new Progress());
    if (awaited && current != null) {
      deliver(current);
    }
  }

  /** Keeps the user's own voice, unless it is foreign or would carry the words out of the home. */
  private static boolean speaksEnglish(TextToSpeech speech) {
    var chosen = speech.getVoice();
    if (chosen != null && suits(chosen)) {
      return true;
    }
    var voices = speech.getVoices();
    return Stream.of(voices)
            .filter(Objects::nonNull)
            .flatMap(Set::stream)
            .filter(SpeechEngine::suits)
            .min(Comparator.comparing(android.speech.tts.Voice::getName))
            .map(speech::setVoice)
            .orElseGet(() -> speech.setLanguage(Locale.ENGLISH))
        >= 0;
  }

  private static boolean suits(android.speech.tts.Voice voice) {
    Set<String> features = voice.getFeatures();
    return Set.of("en", "eng").contains(voice.getLocale().getLanguage())
        && !voice.isNetworkConnectionRequired()
        && (features == null || !features.contains(TextToSpeech.Engine.KEY_FEATURE_NOT_INSTALLED));
  }

  private void deliver(Utterance utterance) {
    boolean readerPreferred =
        options.has(Options.Flag.SCREEN_READER_SPEAKS) && reader.isOn() && captions.areShowing();
    if (readerPreferred || state == State.BROKEN) {
      handToReader(utterance);
    } else if (state == State.READY) {
      TextToSpeech speech = Objects.requireNonNull(engine);
      speech.setSpeechRate(options.speechRate() * phonesRate());
      // Some engines read angle brackets as markup.
      String text = utterance.message().text().replaceAll("[<>]", " ");
      if (speech.speak(text, TextToSpeech.QUEUE_FLUSH, null, utterance.id())
          == TextToSpeech.SUCCESS) {
        captions.show(utterance.message(), false);
      } else {
        state = State.BROKEN;
        handToReader(utterance);
      }
    }
  }

  private float phonesRate() {
    return Settings.Secure.getFloat(
            context.getContentResolver(), Settings.Secure.TTS_DEFAULT_RATE, USUAL_RATE_PERCENT)
        / USUAL_RATE_PERCENT;
  }

  private void handToReader(Utterance utterance) {
    captions.show(utterance.message(), true);
    if (!captions.areShowing()) {
      reader.announce(utterance.message().text());
    }
    // By then the screen reader has begun, and the next message waits for it.
    scheduler.schedule(() -> end(utterance.id(), Ending.SAID), 500);
  }

  private void end(String id, Ending ending) {
    Utterance utterance = current;
    if (utterance != null && utterance.id().equals(id)) {
      current = null;
      utterance.ended().accept(ending);
    }
  }

  private final class Progress extends UtteranceProgressListener {
    @Override
    public void onStart(String id) {}

    @Override
    public void onDone(String id) {
      scheduler.execute(() -> end(id, Ending.SAID));
    }

    @Override
    public void onStop(String id, boolean interrupted) {
      scheduler.execute(() -> end(id, Ending.CUT_OFF));
    }

    @Override
    public void onError(String id) {
      scheduler.execute(
          () -> {
            if (current != null && current.id().equals(id)) {
              handToReader(current);
            }
          });
    }
  }
}
