package org.openguide.app.device;

import android.media.AudioFormat;
import android.media.AudioRecord;
import android.media.MediaRecorder;
import org.jspecify.annotations.Nullable;
import org.openguide.app.listening.Clip;
import org.openguide.app.listening.Ear;
import org.openguide.app.time.Scheduler;

/** Records a sentence, in memory, for the server to recognise. */
public final class Microphone implements Ear {
  private final Scheduler scheduler;
  private @Nullable Take take;

  public Microphone(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  @Override
  public boolean isAvailable() {
    return true;
  }

  @Override
  public void open(Listener listener) {
    take = new Take(listener);
    new Thread(take, "microphone").start();
  }

  @Override
  public void finish() {
    if (take != null) {
      take.wanted = false;
    }
  }

  @Override
  public void close() {
    finish();
    take = null;
  }

  private final class Take implements Runnable {
    private final Listener listener;
    private volatile boolean wanted = true;

    Take(Listener listener) {
      this.listener = listener;
    }

    @Override
    public void run() {
      int oneSecondBytes = Clip.SAMPLES_A_SECOND * Short.BYTES;
      var recorder =
          new AudioRecord(
              MediaRecorder.AudioSource.VOICE_RECOGNITION,
              Clip.SAMPLES_A_SECOND,
              AudioFormat.CHANNEL_IN_MONO,
              AudioFormat.ENCODING_PCM_16BIT,
              oneSecondBytes);
      try {
        recorder.startRecording();
        pass(listener::ready);
        byte[] wav = record(recorder).asWav();
        pass(() -> listener.recorded(wav));
      } catch (IllegalStateException refusedOrInUse) {
        pass(listener::failed);
      } finally {
        recorder.release();
      }
    }

    private Clip record(AudioRecord recorder) {
      var clip = new Clip();
      short[] frame = new short[Clip.SAMPLES_A_FRAME];
      while (wanted && !clip.isComplete()) {
        int count = recorder.read(frame, 0, frame.length);
        if (count <= 0) {
          throw new IllegalStateException("The microphone gave " + count);
        }
        clip.add(frame, count);
      }
      return clip;
    }

    private void pass(Runnable news) {
      scheduler.execute(
          () -> {
            if (equals(take)) {
              news.run();
            }
          });
    }
  }
}
