package org.openguide.app.rig;

import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.app.Application;
import android.app.Notification;
import android.content.Intent;
import java.util.ArrayDeque;
import java.util.Deque;
import org.openguide.app.background.GuideService;
import org.openguide.app.screens.MainActivity;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.android.controller.ServiceController;
import org.robolectric.util.ReflectionHelpers;

/** Starts, stacks and ends the app's activities and its service, as Android would. */
public final class Windows {
  private final Application app = RuntimeEnvironment.getApplication();
  private final Deque<ActivityController<? extends Activity>> stack = new ArrayDeque<>();
  private ServiceController<GuideService> service;
  private Intent lastForOtherApp;
  private boolean lit = true;

  public Activity top() {
    return stack.element().get();
  }

  public boolean isEmpty() {
    return stack.isEmpty();
  }

  public Intent lastForOtherApp() {
    return lastForOtherApp;
  }

  /** Is null while the service is not running. */
  public Notification notification() {
    return service == null ? null : shadowOf(service.get()).getLastForegroundNotification();
  }

  public void switchScreen(boolean on) {
    lit = on;
    if (on) {
      stack.element().restart().start().resume();
    } else {
      stack.element().pause().stop();
    }
  }

  void obey() {
    Intent next = shadowOf(app).getNextStartedActivity();
    boolean ending = !stack.isEmpty() && top().isFinishing();
    if (next != null && !isOurs(next)) {
      lastForOtherApp = next;
    } else if (next != null || ending) {
      change(next);
      obey();
    }
    for (Intent order; (order = shadowOf(app).getNextStartedService()) != null; ) {
      if (service == null) {
        service = Robolectric.buildService(GuideService.class).create();
      }
      service.get().onStartCommand(order, 0, 0);
    }
    if (shadowOf(app).getNextStoppedService() != null && service != null) {
      service.destroy();
      service = null;
    }
  }

  private boolean isOurs(Intent intent) {
    return app.getPackageManager().resolveActivity(intent, 0) != null;
  }

  private void change(Intent next) {
    if (!stack.isEmpty() && lit) {
      switchScreen(false);
    }
    lit = true;
    Class<? extends Activity> type = next == null ? null : typeOf(next);
    boolean toMain =
        type == MainActivity.class && stack.stream().anyMatch(it -> isLiveMain(it.get()));
    while (!stack.isEmpty() && (top().isFinishing() || (toMain && !isLiveMain(top())))) {
      stack.pop().destroy();
    }
    if (type != null && !toMain) {
      stack.push(Robolectric.buildActivity(type, next).setup().windowFocusChanged(true));
    } else if (!stack.isEmpty()) {
      switchScreen(true);
    }
  }

  private static boolean isLiveMain(Activity activity) {
    return activity instanceof MainActivity && !activity.isFinishing();
  }

  private Class<? extends Activity> typeOf(Intent intent) {
    String name = app.getPackageManager().resolveActivity(intent, 0).activityInfo.name;
    return ReflectionHelpers.loadClass(getClass().getClassLoader(), name)
        .asSubclass(Activity.class);
  }
}
