package org.openguide.app;

import android.app.Application;
import android.content.Context;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openguide.app.device.Buzzer;
import org.openguide.app.device.Captions;
import org.openguide.app.device.MainThread;
import org.openguide.app.device.Microphone;
import org.openguide.app.device.NetworkFinder;
import org.openguide.app.device.Options;
import org.openguide.app.device.Recogniser;
import org.openguide.app.device.SpeechEngine;
import org.openguide.app.device.TalkBack;
import org.openguide.app.device.Vault;
import org.openguide.app.guiding.Guide;
import org.openguide.app.guiding.Phone;
import org.openguide.app.link.Api;
import org.openguide.app.link.Home;

/** Puts the app's parts together. They outlive every screen. */
public class OpenGuideApp extends Application {
  private final List<Runnable> observers = new CopyOnWriteArrayList<>();
  private Options options;
  private Captions captions;
  private Vault vault;
  private Phone phone;
  private Api api;
  private Guide guide;

  public static OpenGuideApp of(Context context) {
    return (OpenGuideApp) context.getApplicationContext();
  }

  @Override
  public void onCreate() {
    super.onCreate();
    options = new Options(this);
    captions = new Captions();
    vault = new Vault(this);
    var scheduler = new MainThread();
    var reader = new TalkBack(this);
    phone =
        new Phone(
            scheduler,
            (id, arguments) -> arguments.length == 0 ? getString(id) : getString(id, arguments),
            new SpeechEngine(this, scheduler, options, captions, reader),
            reader,
            new Buzzer(this, scheduler),
            List.of(
                Recogniser.onDevice(this, options),
                Recogniser.usual(this, options),
                new Microphone(scheduler)),
            new NetworkFinder(this, scheduler));
    api = new Api(scheduler);
    vault.read().ifPresent(api::use);
    guide = new Guide(phone, api, new FromTheGuide());
  }

  public Options options() {
    return options;
  }

  public Captions captions() {
    return captions;
  }

  public Phone phone() {
    return phone;
  }

  public Api api() {
    return api;
  }

  public Guide guide() {
    return guide;
  }

  /** Returns whether the pairing will outlast this run of the app. It is used either way. */
  public boolean join(Home home) {
    guide.join(home);
    return vault.write(home);
  }

  /** Has the task run whenever the guide's state may have changed. */
  public void observe(Runnable observer) {
    observers.add(observer);
  }

  public void ignore(Runnable observer) {
    observers.remove(observer);
  }

  private final class FromTheGuide implements Guide.Listener {
    @Override
    public void changed() {
      observers.forEach(Runnable::run);
    }

    @Override
    public void reached() {
      api.inHome("GET", "settings").send(options::adopt, refusal -> {});
    }

    @Override
    public void moved(Home home) {
      vault.write(home);
    }
  }
}
