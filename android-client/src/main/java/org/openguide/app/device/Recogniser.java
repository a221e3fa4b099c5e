package org.openguide.app.device;

import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.os.Bundle;
import android.speech.RecognitionListener;
import android.speech.RecognizerIntent;
import android.speech.SpeechRecognizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openguide.app.listening.Ear;

/** One of Android's speech recognisers. */
public final class Recogniser implements Ear {
  private final BooleanSupplier exists;
  private final Supplier<SpeechRecognizer> maker;
  private final Options options;
  private @Nullable SpeechRecognizer open;

  private Recogniser(BooleanSupplier exists, Supplier<SpeechRecognizer> maker, Options options) {
    this.exists = exists;
    this.maker = maker;
    this.options = options;
  }

  /** Returns the one that is sure to keep the sound on the phone. */
  public static Recogniser onDevice(Context context, Options options) {
    return new Recogniser(() -> existsOnDevice(context), () -> makeOnDevice(context), options);
  }

  /** Returns the phone's usual one, which is asked to work offline. */
  public static Recogniser usual(Context context, Options options) {
    return new Recogniser(
        () -> SpeechRecognizer.isRecognitionAvailable(context),
        () -> SpeechRecognizer.createSpeechRecognizer(context),
        options);
  }

  @AfterAndroid8
  private static boolean existsOnDevice(Context context) {
    return Build.VERSION.SDK_INT >= Build.VERSION_CODES.S
        && SpeechRecognizer.isOnDeviceRecognitionAvailable(context);
  }

  @AfterAndroid8
  private static SpeechRecognizer makeOnDevice(Context context) {
    return SpeechRecognizer.createOnDeviceSpeechRecognizer(context);
  }

  @Override
  public boolean isAvailable() {
    return !options.has(Options.Flag.SERVER_RECOGNISES) && exists.getAsBoolean();
  }

  @Override
  public void open(Listener listener) {
    Locale phones = Locale.getDefault();
    Locale english = phones.getLanguage().equals("en") ? phones : Locale.US;
    SpeechRecognizer recogniser = maker.get();
    open = recogniser;
    recogniser.setRecognitionListener(new Results(recogniser, listener));
    recogniser.startListening(
        new Intent(RecognizerIntent.ACTION_RECOGNIZE_SPEECH)
            .putExtra(
                RecognizerIntent.EXTRA_LANGUAGE_MODEL, RecognizerIntent.LANGUAGE_MODEL_FREE_FORM)
            .putExtra(RecognizerIntent.EXTRA_LANGUAGE, english.stripExtensions().toLanguageTag())
            .putExtra(RecognizerIntent.EXTRA_PARTIAL_RESULTS, true)
            .putExtra(RecognizerIntent.EXTRA_PREFER_OFFLINE, true));
  }

  @Override
  public void finish() {
    if (open != null) {
      open.stopListening();
    }
  }

  @Override
  public void close() {
    if (open != null) {
      open.destroy();
      open = null;
    }
  }

  private final class Results implements RecognitionListener {
    private final SpeechRecognizer source;
    private final Listener listener;

    Results(SpeechRecognizer source, Listener listener) {
      this.source = source;
      this.listener = listener;
    }

    @Override
    public void onReadyForSpeech(Bundle parameters) {
      pass(listener::ready);
    }

    @Override
    public void onPartialResults(Bundle results) {
      // The newest word, which may be "stop", comes apart from the rest in Google's recogniser.
      String words =
          best(results, SpeechRecognizer.RESULTS_RECOGNITION)
              + " "
              + best(results, "android.speech.extra.UNSTABLE_TEXT");
      pass(() -> listener.heardSoFar(words.trim()));
    }

    @Override
    public void onResults(Bundle results) {
      String words = best(results, SpeechRecognizer.RESULTS_RECOGNITION);
      pass(words.isEmpty() ? listener::heardNothing : () -> listener.heard(words));
    }

    @Override
    public void onError(int error) {
      boolean silence =
          error == SpeechRecognizer.ERROR_NO_MATCH
              || error == SpeechRecognizer.ERROR_SPEECH_TIMEOUT;
      pass(silence ? listener::heardNothing : listener::failed);
    }

    @Override
    public void onBeginningOfSpeech() {}

    @Override
    public void onRmsChanged(float decibels) {}

    @Override
    public void onBufferReceived(byte[] sound) {}

    @Override
    public void onEndOfSpeech() {}

    @Override
    public void onEvent(int type, Bundle parameters) {}

    private void pass(Runnable news) {
      if (source.equals(open)) {
        news.run();
      }
    }

    private static String best(Bundle results, String key) {
      List<String> guesses = results.getStringArrayList(key);
      return guesses == null || guesses.isEmpty() ? "" : guesses.get(0).trim();
    }
  }
}
