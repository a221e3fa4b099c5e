package org.openguide.app.screens;

import android.text.InputType;
import android.widget.EditText;
import org.openguide.app.R;

/** Typing, on a screen of its own so that no keyboard ever covers the main screen's Stop. */
public final class TypeActivity extends Page {
  @Override
  void fill(Column column) {
    column
        .field(R.id.request, R.string.type_label, InputType.TYPE_CLASS_TEXT, this::send)
        .requestFocus();
    column.mainButton(R.string.type_send, this::send);
    captionIn(column);
  }

  private void send() {
    String words = this.<EditText>findViewById(R.id.request).getText().toString().trim();
    if (words.isEmpty()) {
      guide().announcer().say(R.string.type_empty);
    } else if (guide().say(words)) {
      openMain();
    }
  }
}
