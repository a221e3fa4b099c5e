package org.openguide.app.background;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.media.AudioAttributes;
import android.media.AudioFormat;
import android.media.AudioManager;
import android.media.AudioTrack;
import android.media.VolumeProvider;
import android.media.session.MediaSession;
import android.media.session.PlaybackState;
import android.util.Log;
import android.view.KeyEvent;
import org.openguide.app.OpenGuideApp;
import org.openguide.app.guiding.Guide;

/** Gets the headset button and the volume keys when they do not reach a screen of the app. */
final class RemoteKeys {
  /** Every Android sends it, though none documents it. */
  private static final String VOLUME_CHANGED = "android.media.VOLUME_CHANGED_ACTION";

  private static final int SILENCE_RATE = 8_000;
  private static final int SILENCE_SAMPLES = 800;
  private static final AudioAttributes MEDIA =
      new AudioAttributes.Builder().setUsage(AudioAttributes.USAGE_MEDIA).build();

  private final Context context;
  private final Guide guide;
  private final MediaSession session;
  private boolean armed;

  /** TalkBack takes the volume keys for itself while it is touched. Only their effect shows. */
  private final BroadcastReceiver volumeWatch =
      new BroadcastReceiver() {
        @Override
        public void onReceive(Context from, Intent change) {
          guide.stopIfMoving();
        }
      };

  RemoteKeys(Context context, Keys keys) {
    this.context = context;
    guide = OpenGuideApp.of(context).guide();
    session = new MediaSession(context, "OpenGuide");
    session.setCallback(
        new MediaSession.Callback() {
          @Override
          public boolean onMediaButtonEvent(Intent button) {
            KeyEvent key = button.getParcelableExtra(Intent.EXTRA_KEY_EVENT);
            return key != null && keys.take(key);
          }
        });
    report(PlaybackState.STATE_PAUSED);
    session.setActive(true);
    context.registerReceiver(
        volumeWatch, new IntentFilter(VOLUME_CHANGED), Context.RECEIVER_EXPORTED);
  }

  /** Android gives the button to the app that last played sound, and speech does not count. */
  void claimHeadset() {
    try {
      AudioTrack silence =
          new AudioTrack.Builder()
              .setAudioAttributes(MEDIA)
              .setAudioFormat(
                  new AudioFormat.Builder()
                      .setSampleRate(SILENCE_RATE)
                      .setEncoding(AudioFormat.ENCODING_PCM_16BIT)
                      .setChannelMask(AudioFormat.CHANNEL_OUT_MONO)
                      .build())
              .setTransferMode(AudioTrack.MODE_STATIC)
              .setBufferSizeInBytes(SILENCE_SAMPLES * Short.BYTES)
              .build();
      OpenGuideApp.of(context).phone().scheduler().schedule(silence::release, 500);
      silence.write(new short[SILENCE_SAMPLES], 0, SILENCE_SAMPLES);
      silence.play();
    } catch (UnsupportedOperationException | IllegalStateException noFreeTrack) {
      Log.w("OpenGuide", "The headset button could not be claimed", noFreeTrack);
    }
  }

  /** With the screen off, Android gives the volume keys only to a remote player that plays. */
  void update() {
    if (armed == guide.robotMayMove()) {
      return;
    }
    armed = !armed;
    if (armed) {
      session.setPlaybackToRemote(
          new VolumeProvider(VolumeProvider.VOLUME_CONTROL_RELATIVE, 2, 1) {
            @Override
            public void onAdjustVolume(int direction) {
              if (direction != AudioManager.ADJUST_SAME) {
                guide.stopIfMoving();
              }
            }
          });
    } else {
      session.setPlaybackToLocal(MEDIA);
    }
    report(armed ? PlaybackState.STATE_PLAYING : PlaybackState.STATE_PAUSED);
  }

  void close() {
    context.unregisterReceiver(volumeWatch);
    session.release();
  }

  private void report(int state) {
    session.setPlaybackState(
        new PlaybackState.Builder()
            .setActions(
                PlaybackState.ACTION_PLAY
                    | PlaybackState.ACTION_PAUSE
                    | PlaybackState.ACTION_PLAY_PAUSE
                    | PlaybackState.ACTION_STOP)
            .setState(state, PlaybackState.PLAYBACK_POSITION_UNKNOWN, 1)
            .build());
  }
}
