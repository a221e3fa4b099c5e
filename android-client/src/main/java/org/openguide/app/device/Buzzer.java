package org.openguide.app.device;

import android.content.Context;
import android.media.AudioAttributes;
import android.media.AudioManager;
import android.media.ToneGenerator;
import android.os.VibrationEffect;
import android.os.Vibrator;
import android.util.Log;
import java.util.List;
import java.util.stream.LongStream;
import org.openguide.app.speech.Signals;
import org.openguide.app.time.Scheduler;

/** The phone's tones and its vibration motor. */
public final class Buzzer implements Signals {
  private static final int VOLUME_PERCENT = 80;
  private static final int SHORT_MILLIS = 120;
  private static final int LONG_MILLIS = 300;

  /** Battery saving and "do not disturb" silence most other kinds of vibration. */
  private static final AudioAttributes ALARM =
      new AudioAttributes.Builder().setUsage(AudioAttributes.USAGE_ALARM).build();

  private final Vibrator motor;
  private final Scheduler scheduler;

  public Buzzer(Context context, Scheduler scheduler) {
    motor = Managers.get(context, Vibrator.class);
    this.scheduler = scheduler;
  }

  @Override
  public void play(Tone tone) {
    try {
      var generator = new ToneGenerator(AudioManager.STREAM_ACCESSIBILITY, VOLUME_PERCENT);
      generator.startTone(
          switch (tone) {
            case MICROPHONE_OPEN -> ToneGenerator.TONE_CDMA_HIGH_L;
            case MICROPHONE_CLOSED -> ToneGenerator.TONE_SUP_DIAL;
            case DANGER -> ToneGenerator.TONE_CDMA_ABBR_ALERT;
          },
          tone == Tone.DANGER ? LONG_MILLIS : SHORT_MILLIS);
      scheduler.schedule(generator::release, 2 * LONG_MILLIS);
    } catch (RuntimeException noFreeTrack) {
      Log.w("OpenGuide", "A tone could not be played", noFreeTrack);
    }
  }

  @Override
  public void vibrate(List<Long> millis) {
    // Android's patterns begin with a pause.
    long[] pattern =
        LongStream.concat(LongStream.of(0), millis.stream().mapToLong(Long::longValue)).toArray();
    motor.vibrate(VibrationEffect.createWaveform(pattern, -1), ALARM);
  }
}
