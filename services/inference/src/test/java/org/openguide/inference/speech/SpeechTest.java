package org.openguide.inference.speech;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;

/** The recordings are eSpeak saying "find my keys". Chromium's MediaRecorder wrote the WebM. */
class SpeechTest {
  private static final Transcriber WITHOUT_A_MODEL =
      new Transcriber(
          () -> {
            throw new AssertionError("Whisper was asked");
          });

  private static byte[] recording(String name) throws IOException {
    try (InputStream in = SpeechTest.class.getResourceAsStream("/speech/" + name)) {
      return in.readAllBytes();
    }
  }

  /** Writes a WAV file with the JDK's own encoder. The sound is a function of time in seconds. */
  private static byte[] wav(
      String encoding,
      int rate,
      int bits,
      int channels,
      double seconds,
      java.util.function.DoubleUnaryOperator sound)
      throws IOException {
    int frames = (int) (seconds * rate);
    ByteBuffer samples = ByteBuffer.allocate(frames * channels * 2).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < frames * channels; i++) {
      int frame = i / channels;
      samples.putShort((short) (32_000 * sound.applyAsDouble(frame / (double) rate)));
    }
    var plain =
        new AudioInputStream(
            new ByteArrayInputStream(samples.array()),
            new AudioFormat(rate, 16, channels, true, false),
            frames);
    var format =
        new AudioFormat(
            new AudioFormat.Encoding(encoding),
            rate,
            bits,
            channels,
            channels * bits / 8,
            rate,
            false);
    var file = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(AudioSystem.getAudioInputStream(format, plain), format, frames),
        AudioFileFormat.Type.WAVE,
        file);
    return file.toByteArray();
  }

  private static double tone(double seconds) {
    return 0.5 * Math.sin(2 * Math.PI * 440 * seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "PCM_SIGNED,16000,16,1",
    "PCM_SIGNED,44100,16,2",
    "PCM_SIGNED,48000,24,6",
    "PCM_SIGNED,96000,32,2",
    "PCM_UNSIGNED,11025,8,1",
    "PCM_FLOAT,48000,32,2",
    "PCM_FLOAT,22050,64,1",
    "ULAW,8000,8,1",
    "ALAW,8000,8,1",
    "PCM_SIGNED,32000,16,11"
  })
  void everyKindOfWavGivesTheSameSamples(String encoding, int rate, int bits, int channels)
      throws IOException {
    float[] samples =
        AudioDecoder.decode(wav(encoding, rate, bits, channels, 0.5, SpeechTest::tone));

    assertThat(samples.length).isBetween(7900, 8000);
    for (int i = 100; i < 7800; i++) {
      assertThat((double) samples[i]).isCloseTo(tone(i / 16_000.0), within(0.03));
    }
  }

  @Test
  void channelsInOppositePhaseDoNotCancel() throws IOException {
    byte[] stereo = wav("PCM_SIGNED", 16_000, 16, 2, 0.5, SpeechTest::tone);
    ByteBuffer frames = ByteBuffer.wrap(stereo).order(ByteOrder.LITTLE_ENDIAN);
    for (int right = stereo.length - 2; right > stereo.length - 8000 * 4; right -= 4) {
      frames.putShort(right, (short) -frames.getShort(right));
    }

    float[] samples = AudioDecoder.decode(stereo);

    assertThat(samples).hasSize(8000);
    for (int i = 0; i < samples.length; i++) {
      assertThat((double) samples[i]).isCloseTo(tone(i / 16_000.0), within(0.03));
    }
  }

  /** A live recording states no length, for itself or for its clusters. */
  @Test
  void readsAllOfWhatChromiumRecords() throws IOException {
    float[] samples = AudioDecoder.decode(recording("chromium.webm"));

    assertThat(samples.length / 16_000.0).isCloseTo(1.86, within(0.03));
    assertThat(Voice.in(samples).length).isGreaterThan(16_000);
  }

  @Test
  void hearsWhatBrowsersRecord() throws IOException {
    var transcriber = new Transcriber(ModelStore::standard);
    try {
      for (String name : List.of("opus.ogg", "fragmented-aac.mp4")) {
        assertThat(transcriber.transcribe(recording(name)))
            .as(name)
            .containsIgnoringCase("my keys");
      }
    } catch (ModelUnavailableException e) {
      abort("Whisper cannot be downloaded");
    }
  }

  @Test
  void silenceAndNoiseNeverReachWhisper() throws IOException {
    var random = new SplittableRandom(1);
    List<java.util.function.DoubleUnaryOperator> sounds =
        List.of(
            _ -> 0,
            _ -> random.nextDouble(-0.5, 0.5),
            time -> time % 0.5 < 0.2 ? random.nextDouble(-0.8, 0.8) : 0,
            SpeechTest::tone,
            time -> time % 0.6 < 0.3 ? tone(time) : 0,
            time -> Math.signum(Math.sin(2 * Math.PI * 100 * time)) / 4);
    for (var sound : sounds) {
      assertThat(WITHOUT_A_MODEL.transcribe(wav("PCM_SIGNED", 16_000, 16, 1, 2, sound))).isEmpty();
    }
    assertThat(WITHOUT_A_MODEL.transcribe(wav("PCM_SIGNED", 16_000, 16, 1, 0, _ -> 0))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "' you', ''",
    "Go. Go. Go. Go. Go. G, Go.",
    "(water running), ''",
    "'[Music] Stop.', Stop.",
    "Thanks for watching!, ''",
    "'...', ''",
    "Can you hear me?, Can you hear me?"
  })
  void whatWhisperMakesUpIsLeftOut(String transcript, String words) {
    assertThat(Transcriber.wordsIn(transcript)).isEqualTo(words);
  }

  @Test
  void refusesWhatIsTooLongOrNotAudio() throws IOException {
    byte[] minute = wav("PCM_SIGNED", 8000, 16, 1, 60, _ -> 0);
    byte[] longer = wav("PCM_SIGNED", 8000, 16, 1, 61, _ -> 0);

    assertThat(WITHOUT_A_MODEL.transcribe(minute)).isEmpty();
    assertThatThrownBy(() -> WITHOUT_A_MODEL.transcribe(longer)).hasMessageContaining("60 seconds");
    assertThatThrownBy(() -> WITHOUT_A_MODEL.transcribe(new byte[0]))
        .hasMessageContaining("not audio");
    assertThatThrownBy(
            () ->
                WITHOUT_A_MODEL.transcribe(
                    "find my keys".getBytes(java.nio.charset.StandardCharsets.UTF_8)))
        .hasMessageContaining("not audio");
  }

  @Property(seed = "1", tries = 90)
  void aDamagedRecordingIsReadOrRefused(
      @ForAll @IntRange(max = 2) int which,
      @ForAll @IntRange(max = 3000) int at,
      @ForAll byte value,
      @ForAll boolean cut)
      throws IOException {
    byte[] bytes = recording(List.of("chromium.webm", "opus.ogg", "fragmented-aac.mp4").get(which));
    bytes[at] = value;
    try {
      assertThat(AudioDecoder.decode(cut ? Arrays.copyOf(bytes, at) : bytes))
          .hasSizeLessThan(61 * 16_000)
          .doesNotContain(Float.NaN);
    } catch (BadInputException refused) {
      assertThat(refused).hasMessageMatching(".*(not audio|60 seconds).*");
    }
  }
}
