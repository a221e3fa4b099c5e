package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;

import android.app.Notification;
import android.content.Intent;
import android.view.KeyEvent;
import java.util.concurrent.TimeUnit;
import org.junit.Before;
import org.junit.Test;
import org.openguide.app.link.Traffic;
import org.openguide.app.rig.AtHome;
import org.openguide.app.rig.FakeMediaSession;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.shadows.ShadowPowerManager;

public class StoppingTest extends AtHome {
  @Before
  public void open() {
    connect();
  }

  @Test
  public void stopIsConfirmedOnceByTheRobotOrElseByTheApp() {
    phone.press("Stop");
    phone.pass(1000);
    robotSearches();
    phone.press("Stop");
    robotSays("I stopped, as you asked.", "safety", "paused");
    phone.pass(2000);
    assertThat(phone.heard())
        .containsExactly("Stopped.", "Looking for your mug.", "I stopped, as you asked.");
    assertThat(server.asked(STOP)).hasSize(2);
  }

  @Test
  public void volumeKeysStopOnlyARobotThatMayMove() {
    assertThat(phone.pressKey(KeyEvent.KEYCODE_VOLUME_DOWN)).isFalse();
    assertThat(FakeMediaSession.pressVolumeDown()).isFalse();
    talkBackChangesTheVolume();
    assertThat(server.asked(STOP)).isEmpty();

    robotSearches();
    assertThat(phone.pressKey(KeyEvent.KEYCODE_VOLUME_UP)).isTrue();
    assertThat(server.asked(STOP)).hasSize(1);
    talkBackChangesTheVolume();
    assertThat(server.asked(STOP)).hasSize(2);
    phone.windows.switchScreen(false);
    assertThat(FakeMediaSession.pressVolumeDown()).isTrue();
    phone.settle();
    assertThat(server.asked(STOP)).hasSize(3);

    robotSays("I stopped.", "safety", "paused");
    assertThat(FakeMediaSession.pressVolumeDown()).isFalse();
  }

  @Test
  public void searchThatBeganBeforeTheAppDidCanBeStoppedByKey() {
    phone.close();
    server.robot.put("searchId", "s");
    server.answer("GET searches/s", 200, "{state: 'running'}");
    phone.launch();
    assertThat(phone.pressKey(KeyEvent.KEYCODE_VOLUME_DOWN)).isTrue();
    assertThat(server.asked(STOP)).hasSize(1);
  }

  @Test
  public void notificationStopsAndSwitchesOffWithTheScreenDark() throws Exception {
    robotSearches();
    phone.windows.switchScreen(false);
    assertThat(ShadowPowerManager.getLatestWakeLock().isHeld()).isTrue();
    Notification notification = phone.windows.notification();
    assertThat(notification.visibility).isEqualTo(Notification.VISIBILITY_PUBLIC);
    assertThat(notification.actions)
        .extracting(action -> action.title.toString())
        .containsExactly("Stop", "Talk", "Switch off");
    notification.actions[0].actionIntent.send();
    phone.settle();
    assertThat(server.asked(STOP)).hasSize(1);

    notification.actions[2].actionIntent.send();
    phone.await(() -> server.asked(STOP).size() == 2);
    assertThat(phone.windows.notification()).isNull();
    assertThat(ShadowPowerManager.getLatestWakeLock().isHeld()).isFalse();
  }

  @Test
  public void stopThatFailsIsAdmittedAndSentUntilItArrives() {
    robotSearches();
    server.answer(STOP, 500, "");
    phone.press("Stop");
    phone.pass(2500);
    assertThat(phone.heard()).last().asString().startsWith("The stop has not got through");
    assertThat(phone.app.guide().say("go on")).isFalse();

    server.answer(STOP, 200, "{}");
    phone.pass(1500);
    assertThat(phone.heard()).last().isEqualTo("Stopped.");
    int sent = server.asked(STOP).size();
    phone.pass(1500);
    assertThat(server.asked(STOP)).hasSize(sent);
    assertThat(utterances()).isEmpty();
  }

  @Test
  public void stopThatNeverArrivesIsNeverCalledDone() {
    server.answer(STOP, 500, "");
    phone.press("Stop");
    ShadowLooper.idleMainLooper(61, TimeUnit.SECONDS);
    phone.settle();
    assertThat(phone.heard()).doesNotContain("Stopped.").last().asString().contains("could not");
  }

  @Test
  public void stopWithdrawsARequestOnItsWayAndFollowsItWithASecondStop() {
    server.neverAnswer(UTTERANCE);
    phone.app.guide().say("find my mug");
    phone.await(() -> !utterances().isEmpty());
    assertThat(phone.pressKey(KeyEvent.KEYCODE_VOLUME_DOWN)).isTrue();
    phone.await(() -> !Traffic.pathsUnderWay(phone.app.api()).contains("/api/v1/utterances"));
    phone.pass(2000);
    assertThat(server.asked(STOP)).hasSize(2);
    assertThat(phone.heard()).containsExactly("Stopped.");
  }

  private void talkBackChangesTheVolume() {
    phone.app.sendBroadcast(new Intent("android.media.VOLUME_CHANGED_ACTION"));
    phone.settle();
  }
}
