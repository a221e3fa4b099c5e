package org.openguide.app.guiding;

import java.util.Map;
import org.json.JSONObject;
import org.openguide.app.R;
import org.openguide.app.link.Api;
import org.openguide.app.link.Event;
import org.openguide.app.link.EventLink;
import org.openguide.app.link.Home;
import org.openguide.app.link.Refusal;
import org.openguide.app.listening.Listening;
import org.openguide.app.listening.StopWords;
import org.openguide.app.speech.Announcer;
import org.openguide.app.speech.SpeechQueue;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** All that the user can ask of the robot, from whichever button, key or screen. */
public final class Guide {
  /** For this long after the last word or press, the user is taken to be still with the app. */
  private static final long ATTENTION_MILLIS = 600_000;

  /** The rest of the app. */
  public interface Listener {
    void changed();

    void reached();

    void moved(Home home);
  }

  private final Phone phone;
  private final Api api;
  private final Listener listener;
  private final Announcer announcer;
  private final Listening listening;
  private final RobotWatch robot;
  private final Narrator narrator;
  private final Conversation conversation;
  private final Heartbeat heartbeat;
  private final Brake brake;
  private final EventLink link;
  private final Timer attention;
  private boolean onScreen;
  private boolean stoppedOnPurpose;
  private Runnable confirmStop = () -> {};

  public Guide(Phone phone, Api api, Listener listener) {
    this.phone = phone;
    this.api = api;
    this.listener = listener;
    Scheduler scheduler = phone.scheduler();
    var speech = new SpeechQueue(scheduler, phone.voice(), phone.reader());
    announcer = new Announcer(scheduler, phone.words(), phone.signals(), speech);
    listening =
        new Listening(
            scheduler, phone.ears(), speech, phone.reader(), phone.signals(), new FromTheUser());
    robot = new RobotWatch(scheduler, api, this::update);
    narrator = new Narrator(phone, announcer, speech, listening, robot);
    conversation = new Conversation(api, robot, this::explain, this::update);
    heartbeat = new Heartbeat(scheduler, api, robot);
    brake = new Brake(scheduler, api, robot, new FromTheBrake());
    link = new EventLink(scheduler, api, phone.finder(), new FromTheServer());
    attention = new Timer(scheduler, this::update);
  }

  public Announcer announcer() {
    return announcer;
  }

  public RobotWatch robot() {
    return robot;
  }

  public EventLink.State linkState() {
    return link.state();
  }

  public boolean isListening() {
    return listening.isOn();
  }

  public boolean isHolding() {
    return heartbeat.isHolding();
  }

  public boolean isAttended() {
    return onScreen || attention.isSet();
  }

  /** Is true too while a request that may start the robot is on its way. */
  public boolean robotMayMove() {
    return isAttended() && (robot.mayMove() || conversation.isWaiting());
  }

  public void join(Home home) {
    link.close();
    brake.release();
    robot.forget();
    api.use(home);
    attend();
  }

  public void setOnScreen(boolean shown) {
    onScreen = shown;
    if (shown) {
      attend();
    } else {
      hold(false);
      update();
    }
  }

  public void switchOff() {
    stopIfMoving();
    listening.discard();
    attention.cancel();
    link.close();
  }

  public void talk() {
    attend();
    listening.toggle();
  }

  /** Returns whether the words were taken. If not, the user has been told why. */
  public boolean say(String words) {
    attend();
    if (StopWords.areIn(words)) {
      stop();
    }
    return pass(words);
  }

  public void stop() {
    halt();
    listening.discard();
  }

  /** Is for when the user's hands or attention go elsewhere. */
  public void stopIfMoving() {
    if (robotMayMove()) {
      stop();
    }
  }

  public void hold(boolean holding) {
    if (holding == heartbeat.isHolding()) {
      return;
    }
    if (!holding) {
      heartbeat.letGo();
      narrator.expectStop();
    } else if (link.state() == EventLink.State.UP) {
      // Taking hold again is the user's word to go on, but only after a stop for letting go.
      boolean goOn = robot.stoppedForLettingGo() && !stoppedOnPurpose;
      heartbeat.hold(goOn ? () -> pass(phone.words().get(R.string.request_go_on)) : () -> {});
      phone.signals().tick();
    } else {
      announcer.say(R.string.link_unreachable);
    }
    update();
  }

  /** Is tried whatever the state of the link. */
  public void callCaregiver() {
    attend();
    listening.discard();
    if (robotMayMove()) {
      halt();
      // The call has its own answer.
      confirmStop = () -> {};
    }
    stoppedOnPurpose = true;
    phone.signals().tick();
    Runnable confirm = confirmation(R.string.caregiver_alerted);
    api.inHome("POST", "alerts")
        .json(robot.id().isEmpty() ? Map.of() : Map.of("robot", robot.id()))
        .within(5_000)
        .send(alert -> confirm.run(), refusal -> narrator.warn(R.string.caregiver_not_alerted));
  }

  /** Returns a task that confirms a request, unless the robot has spoken since this call. */
  public Runnable confirmation(int text) {
    return narrator.confirmation(text);
  }

  public void explain(Refusal refusal) {
    announcer.say(refusal.inWords(phone.words()));
  }

  private void halt() {
    boolean racing = conversation.isWaiting();
    conversation.withdraw();
    heartbeat.letGo();
    confirmStop = confirmation(R.string.stopped);
    brake.apply(racing);
    stoppedOnPurpose = true;
    narrator.expectStop();
    phone.signals().tick();
    attend();
  }

  private boolean pass(String words) {
    if (StopWords.areAllOf(words)) {
      return true;
    }
    boolean sendable = canSend(StopWords.areIn(words));
    if (sendable) {
      conversation.send(words);
    }
    return sendable;
  }

  private boolean canSend(boolean isStop) {
    if (link.state() == EventLink.State.REFUSED) {
      announcer.say(R.string.not_paired);
    } else if (link.state() != EventLink.State.UP) {
      narrator.refuseOffline();
    } else if (brake.isPending() && !isStop) {
      announcer.say(R.string.not_sent_stopping);
    } else {
      return true;
    }
    return false;
  }

  private void attend() {
    attention.start(ATTENTION_MILLIS);
    if (api.home().isPresent()) {
      link.open();
    }
    update();
  }

  /** Without events the user would hear no turn and no warning, so the robot must not lead. */
  private void update() {
    boolean present = link.state() == EventLink.State.UP && isAttended();
    heartbeat.keepUp(present && robot.hasOpenSearch());
    robot.watch(present);
    listener.changed();
  }

  private final class FromTheUser implements Listening.Listener {
    @Override
    public void heardStop() {
      halt();
    }

    @Override
    public void heard(String words) {
      pass(words);
    }

    @Override
    public void recorded(byte[] wav) {
      if (canSend(false)) {
        conversation.send(wav);
      }
    }

    @Override
    public void missed(int reason) {
      announcer.say(reason);
    }

    @Override
    public void changed() {
      listener.changed();
    }
  }

  private final class FromTheBrake implements Brake.Listener {
    @Override
    public void stopped() {
      confirmStop.run();
    }

    @Override
    public void stopIsLate() {
      narrator.warn(R.string.stop_late);
    }

    @Override
    public void stopFailed() {
      narrator.warn(R.string.stop_failed);
    }
  }

  private final class FromTheServer implements EventLink.Listener {
    @Override
    public void reached(JSONObject robots) {
      robot.reached(robots);
      brake.hurry();
      listener.reached();
    }

    @Override
    public void changed(EventLink.State before) {
      narrator.linkChanged(before, link.state(), isAttended());
      update();
    }

    @Override
    public void happened(Event event) {
      if (event.robot().equals(robot.id())) {
        attention.start(ATTENTION_MILLIS);
        narrator.tell(event);
        boolean wasRunning = robot.isRunning();
        robot.happened(event);
        stoppedOnPurpose &= wasRunning || !robot.isRunning();
        update();
      }
    }

    @Override
    public void moved(Home home) {
      listener.moved(home);
    }

    @Override
    public boolean isWanted() {
      return isAttended();
    }
  }
}
