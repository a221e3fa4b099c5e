package org.openguide.app.screens;

import android.content.Context;
import android.graphics.Rect;
import android.graphics.RectF;
import android.util.AttributeSet;
import android.view.KeyEvent;
import android.view.MotionEvent;
import android.widget.Button;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hold to walk. Under explore-by-touch a finger arrives as hovering, and one that only passes over
 * must not start the robot, so it has to rest first. Nothing latches, and any doubt is letting go.
 */
public final class HoldPad extends Button {
  private static final long REST_MILLIS = 800;
  private static final float RESTING_DP = 24;

  private final Runnable rested = this::takeHold;
  private Consumer<Boolean> listener = holding -> {};
  private boolean holding;
  private float restX;
  private float restY;

  public HoldPad(Context context, AttributeSet attributes) {
    super(context, attributes);
  }

  void setHoldListener(Consumer<Boolean> holdListener) {
    listener = holdListener;
  }

  @Override
  public boolean onTouchEvent(MotionEvent touch) {
    switch (touch.getActionMasked()) {
      case MotionEvent.ACTION_DOWN -> takeHold();
      case MotionEvent.ACTION_MOVE -> {
        if (!isInside(touch)) {
          hold(false);
        }
      }
      default -> hold(false);
    }
    return true;
  }

  @Override
  public boolean onHoverEvent(MotionEvent hover) {
    int action = hover.getActionMasked();
    int tool = hover.getToolType(0);
    // A mouse or a pen hovers with nobody holding it.
    boolean finger = tool == MotionEvent.TOOL_TYPE_FINGER || tool == MotionEvent.TOOL_TYPE_UNKNOWN;
    double movedDp =
        Math.hypot(hover.getX() - restX, hover.getY() - restY)
            / getResources().getDisplayMetrics().density;
    if (action == MotionEvent.ACTION_HOVER_EXIT || !finger) {
      hold(false);
    } else if (!holding && (action == MotionEvent.ACTION_HOVER_ENTER || movedDp > RESTING_DP)) {
      restX = hover.getX();
      restY = hover.getY();
      removeCallbacks(rested);
      postDelayed(rested, REST_MILLIS);
    }
    return super.onHoverEvent(hover);
  }

  @Override
  public boolean onKeyDown(int code, KeyEvent key) {
    if (isHoldKey(code) && key.getRepeatCount() == 0) {
      takeHold();
    }
    return isHoldKey(code) || super.onKeyDown(code, key);
  }

  @Override
  public boolean onKeyUp(int code, KeyEvent key) {
    hold(false);
    return isHoldKey(code) || super.onKeyUp(code, key);
  }

  @Override
  protected void onFocusChanged(boolean focused, int direction, @Nullable Rect before) {
    super.onFocusChanged(focused, direction, before);
    hold(false);
  }

  @Override
  public void onWindowFocusChanged(boolean focused) {
    super.onWindowFocusChanged(focused);
    hold(false);
  }

  @Override
  public void onVisibilityAggregated(boolean visible) {
    super.onVisibilityAggregated(visible);
    hold(false);
  }

  private static boolean isHoldKey(int code) {
    return code == KeyEvent.KEYCODE_SPACE
        || code == KeyEvent.KEYCODE_ENTER
        || code == KeyEvent.KEYCODE_DPAD_CENTER;
  }

  private boolean isInside(MotionEvent touch) {
    return new RectF(0, 0, getWidth(), getHeight()).contains(touch.getX(), touch.getY());
  }

  private void takeHold() {
    hold(true);
  }

  private void hold(boolean now) {
    removeCallbacks(rested);
    if (holding != now) {
      holding = now;
      listener.accept(now);
    }
  }
}
