package org.openguide.app.background;

import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ServiceInfo;
import android.graphics.drawable.Icon;
import android.net.wifi.WifiManager;
import android.os.Build;
import android.os.IBinder;
import android.os.PowerManager;
import org.jspecify.annotations.Nullable;
import org.openguide.app.OpenGuideApp;
import org.openguide.app.R;
import org.openguide.app.device.AfterAndroid8;
import org.openguide.app.device.Managers;
import org.openguide.app.device.Permission;
import org.openguide.app.guiding.Guide;

/** Keeps the app running with the screen off, from its first screen until it is switched off. */
public final class GuideService extends Service {
  private static final String CHANNEL = "guide";
  private static final int NOTIFICATION = 1;
  private static final String STOP = "stop";
  private static final String TALK = "talk";
  private static final String SWITCH_OFF = "switch off";

  private final Runnable observer = this::update;
  private Guide guide;
  private Keys keys;
  private RemoteKeys remoteKeys;
  private PowerManager.WakeLock processor;
  private WifiManager.WifiLock radio;

  /** Must be called while a screen shows, or Android withholds the microphone. */
  public static void start(Context context) {
    context.startForegroundService(new Intent(context, GuideService.class));
  }

  public static void switchOff(Context context) {
    OpenGuideApp.of(context).guide().switchOff();
    context.stopService(new Intent(context, GuideService.class));
  }

  @Override
  public void onCreate() {
    super.onCreate();
    guide = OpenGuideApp.of(this).guide();
    keys = new Keys(this);
    remoteKeys = new RemoteKeys(this, keys);
    processor =
        Managers.get(this, PowerManager.class)
            .newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "openguide:guide");
    processor.setReferenceCounted(false);
    radio =
        Managers.get(this, WifiManager.class)
            .createWifiLock(WifiManager.WIFI_MODE_FULL_HIGH_PERF, "openguide:guide");
    radio.setReferenceCounted(false);
    // It makes no sound, but one of low importance would be hidden on the lock screen.
    var channel =
        new NotificationChannel(
            CHANNEL,
            getString(R.string.notification_channel),
            NotificationManager.IMPORTANCE_DEFAULT);
    channel.setSound(null, null);
    Managers.get(this, NotificationManager.class).createNotificationChannel(channel);
    OpenGuideApp.of(this).observe(observer);
  }

  @Override
  public int onStartCommand(@Nullable Intent intent, int flags, int startId) {
    switch (String.valueOf(intent == null ? null : intent.getAction())) {
      case STOP -> guide.stop();
      case TALK -> keys.talk();
      case SWITCH_OFF -> switchOff(this);
      default -> {
        enterForeground();
        remoteKeys.claimHeadset();
        update();
      }
    }
    return START_NOT_STICKY;
  }

  @Override
  public void onDestroy() {
    OpenGuideApp.of(this).ignore(observer);
    remoteKeys.close();
    stayAwake(false);
  }

  @Override
  public @Nullable IBinder onBind(Intent intent) {
    return null;
  }

  @AfterAndroid8
  private void enterForeground() {
    if (Build.VERSION.SDK_INT < Build.VERSION_CODES.R) {
      startForeground(NOTIFICATION, notification());
      return;
    }
    int microphone =
        Permission.MICROPHONE.isGranted(this) ? ServiceInfo.FOREGROUND_SERVICE_TYPE_MICROPHONE : 0;
    int robot = ServiceInfo.FOREGROUND_SERVICE_TYPE_CONNECTED_DEVICE;
    try {
      startForeground(NOTIFICATION, notification(), robot | microphone);
    } catch (SecurityException screenHasGone) {
      startForeground(NOTIFICATION, notification(), robot);
    }
  }

  /** It never changes, or a screen reader would read it out over the guide. */
  private Notification notification() {
    Intent open = getPackageManager().getLaunchIntentForPackage(getPackageName());
    return new Notification.Builder(this, CHANNEL)
        .setSmallIcon(R.drawable.arrow)
        .setContentTitle(getString(R.string.notification_title))
        .setContentIntent(PendingIntent.getActivity(this, 0, open, PendingIntent.FLAG_IMMUTABLE))
        .setVisibility(Notification.VISIBILITY_PUBLIC)
        .setOngoing(true)
        .setOnlyAlertOnce(true)
        .setShowWhen(false)
        .addAction(action(R.string.stop, STOP))
        .addAction(action(R.string.talk, TALK))
        .addAction(action(R.string.switch_off, SWITCH_OFF))
        .build();
  }

  private Notification.Action action(int label, String name) {
    Intent intent = new Intent(this, GuideService.class).setAction(name);
    return new Notification.Action.Builder(
            (Icon) null,
            getString(label),
            PendingIntent.getService(this, 0, intent, PendingIntent.FLAG_IMMUTABLE))
        .build();
  }

  private void update() {
    remoteKeys.update();
    stayAwake(guide.isAttended());
  }

  private void stayAwake(boolean wanted) {
    if (wanted && !processor.isHeld()) {
      processor.acquire();
      radio.acquire();
    } else if (!wanted && processor.isHeld()) {
      processor.release();
      radio.release();
    }
  }
}
