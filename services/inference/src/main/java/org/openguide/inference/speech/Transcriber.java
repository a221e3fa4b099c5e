package org.openguide.inference.speech;

import io.github.givimad.whisperjni.WhisperContext;
import io.github.givimad.whisperjni.WhisperFullParams;
import io.github.givimad.whisperjni.WhisperJNI;
import io.github.givimad.whisperjni.WhisperSamplingStrategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.ModelStore;

/**
 * Writes down English speech. Whisper loads when the first voice is heard. Safe from several
 * threads.
 */
public final class Transcriber {
  private static final int MOST_BYTES = 64 << 20;
  private static final int LEAST_SAMPLES = 2 * AudioDecoder.RATE;

  /** A third of Whisper's window is four times faster, and holds this much. */
  private static final int SHORT_SAMPLES = 9 * AudioDecoder.RATE;

  private static final int SHORT_CONTEXT = 512;
  private static final String PROMPT =
      "Commands for a guide robot: Stop. Yes. No. Go on. Wait. Find my keys.";

  /** How Whisper writes sounds that are not speech: "(water running)", "[Music]". */
  private static final Pattern SOUNDS =
      Pattern.compile("\\([^)]*\\)?|\\[[^]]*]?|\\*[^*]*\\*|♪[^♪]*♪?");

  /** What it makes up, from the ends of the videos that it learned from, or from our prompt. */
  private static final Pattern INVENTED =
      Pattern.compile(
          "(?is)\\P{L}*(you\\P{L}*)?|.*(for watching|subscribe|subtitles by|commands for a guide).*");

  /** Now and then it says the same thing until it runs out of room. */
  private static final Pattern LOOP = Pattern.compile("(\\b.{2,80}? )\\1{3}.*");

  private final Supplier<ModelStore> store;
  private final WhisperJNI whisper = new WhisperJNI();
  private @Nullable WhisperContext context;

  public Transcriber(Supplier<ModelStore> store) {
    this.store = store;
  }

  /**
   * Returns the words, or an empty string for silence and noise.
   *
   * @throws BadInputException if it is not audio or is over 60 s, or Whisper cannot be had
   */
  public String transcribe(byte[] recording) {
    if (recording.length > MOST_BYTES) {
      throw new BadInputException("The recording is over 64 MB.");
    }
    try {
      float[] speech = Voice.in(AudioDecoder.decode(recording));
      return speech.length == 0 ? "" : wordsIn(recognise(speech));
    } catch (LinkageError e) {
      throw new BadInputException(
          "Speech cannot be recognised on this computer: " + e.getMessage(), e);
    }
  }

  static String wordsIn(String transcript) {
    String words = SOUNDS.matcher(transcript).replaceAll(" ").replaceAll("\\s+", " ").strip();
    words = LOOP.matcher(words).replaceFirst("$1").strip();
    return INVENTED.matcher(words).matches() ? "" : words;
  }

  private synchronized String recognise(float[] speech) {
    WhisperContext model = context == null ? load() : context;
    context = model;
    var settings = new WhisperFullParams(WhisperSamplingStrategy.GREEDY);
    settings.nThreads = Math.min(4, Runtime.getRuntime().availableProcessors());
    settings.language = "en";
    settings.initialPrompt = PROMPT;
    settings.audioCtx = speech.length <= SHORT_SAMPLES ? SHORT_CONTEXT : 0;
    settings.singleSegment = speech.length <= SHORT_SAMPLES;
    settings.noContext = true;
    settings.printProgress = false;
    // Left to itself, it tries again with random choices when it is unsure, and so invents.
    settings.temperatureInc = 0;
    float[] samples = Arrays.copyOf(speech, Math.max(speech.length, LEAST_SAMPLES));
    if (whisper.full(model, settings, samples, samples.length) != 0) {
      return "";
    }
    return IntStream.range(0, whisper.fullNSegments(model))
        .mapToObj(segment -> whisper.fullGetSegmentText(model, segment))
        .collect(Collectors.joining(" "));
  }

  private WhisperContext load() {
    Path folder = store.get().fetch(Catalogue.WHISPER);
    try {
      WhisperJNI.loadLibrary();
      WhisperJNI.setLibraryLogger(null);
      Path file = GgmlFile.in(folder);
      WhisperContext loaded = whisper.init(file);
      if (loaded == null) {
        Files.delete(file);
        throw new IOException(file + " was damaged, and will be made again next time");
      }
      return loaded;
    } catch (IOException e) {
      throw new BadInputException("Whisper cannot be loaded: " + e.getMessage(), e);
    }
  }
}
