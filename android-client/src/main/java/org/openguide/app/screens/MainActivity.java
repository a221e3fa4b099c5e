package org.openguide.app.screens;

import android.view.View;
import org.openguide.app.R;
import org.openguide.app.device.Options;
import org.openguide.app.device.Permission;
import org.openguide.app.guiding.RobotWatch;
import org.openguide.app.link.EventLink;

/** Talk at the top, Stop at the bottom, and hold-to-walk between them while the robot leads. */
public final class MainActivity extends Screen {
  /** A screen reader announces a new screen, and must be done before the microphone opens. */
  private static final long ANNOUNCEMENT_MILLIS = 700;

  @Override
  void build() {
    setContentView(R.layout.main);
    press(R.id.talk, this::talk);
    press(R.id.repeat, () -> guide().announcer().repeat());
    press(R.id.type, () -> open(TypeActivity.class));
    press(R.id.help, () -> guide().callCaregiver());
    press(R.id.more, () -> open(MoreActivity.class));
    press(R.id.lead, () -> guide().say(getString(R.string.request_lead)));
    press(R.id.pair_again, () -> open(PairActivity.class));
    press(R.id.hold, () -> guide().announcer().say(R.string.hold_how));
    this.<HoldPad>findViewById(R.id.hold).setHoldListener(guide()::hold);
  }

  @Override
  protected void onResume() {
    super.onResume();
    CaptionView caption = findViewById(R.id.caption);
    app().captions().latest().ifPresent(message -> caption.show(message, false));
    boolean talkWanted = ShortcutActivity.takeWishToTalk();
    if (!isPaired()) {
      open(PairActivity.class);
      finish();
    } else if (talkWanted) {
      app().phone().scheduler().schedule(this::talk, ANNOUNCEMENT_MILLIS);
    } else if (!Permission.NOTIFICATIONS.isGranted(this)
        && !guide().robotMayMove()
        && !app().options().has(Options.Flag.ASKED_FOR_NOTIFICATIONS)) {
      app().options().set(Options.Flag.ASKED_FOR_NOTIFICATIONS, true);
      PermissionActivity.explain(this, Permission.NOTIFICATIONS);
    }
  }

  @Override
  void render() {
    RobotWatch robot = guide().robot();
    boolean up = guide().linkState() == EventLink.State.UP;
    boolean leading = up && robot.isLeading();
    this.<TalkButton>findViewById(R.id.talk).setListening(guide().isListening());
    View hold = findViewById(R.id.hold);
    show(hold, leading);
    hold.setActivated(guide().isHolding());
    // A dark screen takes no touch.
    hold.setKeepScreenOn(leading && guide().robotMayMove());
    show(findViewById(R.id.lead), up && robot.offersToLead());
    show(findViewById(R.id.pair_again), guide().linkState() == EventLink.State.REFUSED);
    change(findViewById(R.id.status), getString(status(robot)));
  }

  private int status(RobotWatch robot) {
    return switch (guide().linkState()) {
      case OFF -> R.string.status_off;
      case CONNECTING -> R.string.status_connecting;
      case DOWN -> R.string.status_down;
      case REFUSED -> R.string.status_refused;
      case UP -> {
        if (!robot.isConnected()) {
          yield R.string.status_no_robot;
        }
        yield robot.isSimulated() ? R.string.status_simulated : R.string.status_connected;
      }
    };
  }

  private void talk() {
    if (Permission.MICROPHONE.isGranted(this)) {
      guide().talk();
      return;
    }
    guide().stopIfMoving();
    PermissionActivity.explain(this, Permission.MICROPHONE);
  }

  private void press(int id, Runnable action) {
    findViewById(id).setOnClickListener(view -> action.run());
  }
}
