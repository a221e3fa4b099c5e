package org.openguide.app.screens;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.text.TextUtils;
import android.view.KeyEvent;
import android.view.View;
import android.widget.TextView;
import org.jspecify.annotations.Nullable;
import org.openguide.app.OpenGuideApp;
import org.openguide.app.R;
import org.openguide.app.background.GuideService;
import org.openguide.app.background.Keys;
import org.openguide.app.guiding.Guide;

/** What every screen has: Stop at the bottom, the keys, and a place for what is being said. */
public abstract class Screen extends Activity {
  private final Runnable observer = this::render;
  private Keys keys;

  final OpenGuideApp app() {
    return OpenGuideApp.of(this);
  }

  final Guide guide() {
    return app().guide();
  }

  final boolean isPaired() {
    return app().api().home().isPresent();
  }

  /** Sets the content, which must hold a caption and the Stop button. */
  abstract void build();

  /** Brings the content up to date. It is called often, and must change nothing needlessly. */
  void render() {}

  final void open(Class<? extends Screen> screen) {
    startActivity(new Intent(this, screen));
  }

  /** Returns to the screen that has hold-to-walk. */
  final void openMain() {
    startActivity(new Intent(this, MainActivity.class).addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP));
    finish();
  }

  /** A screen reader reads out a focused text again whenever it is set. */
  static void change(TextView view, CharSequence text) {
    if (!TextUtils.equals(view.getText(), text)) {
      view.setText(text);
    }
  }

  static void show(View view, boolean shown) {
    view.setVisibility(shown ? View.VISIBLE : View.GONE);
  }

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    keys = new Keys(this);
    build();
    View stop = findViewById(R.id.stop);
    stop.setOnClickListener(view -> guide().stop());
    show(stop, isPaired());
  }

  @Override
  protected void onResume() {
    super.onResume();
    app().captions().attach(this.<CaptionView>findViewById(R.id.caption));
    app().observe(observer);
    guide().setOnScreen(true);
    if (isPaired()) {
      GuideService.start(this);
    }
  }

  @Override
  protected void onPause() {
    app().captions().detach();
    guide().setOnScreen(false);
    app().ignore(observer);
    super.onPause();
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent key) {
    return (isPaired() && keys.take(key)) || super.dispatchKeyEvent(key);
  }
}
