package org.openguide.app.screens;

import android.view.ViewGroup;
import android.widget.TextView;
import org.openguide.app.R;

/** A screen that is a title and a column of large controls. */
public abstract class Page extends Screen {
  abstract void fill(Column column);

  @Override
  final void build() {
    setContentView(R.layout.page);
    this.<TextView>findViewById(R.id.title).setText(getTitle());
    fill(new Column(findViewById(R.id.column)));
  }

  /** Moves the caption to the end of the column so far, where it has room for a long text. */
  final void captionIn(Column column) {
    TextView caption = findViewById(R.id.caption);
    ((ViewGroup) caption.getParent()).removeView(caption);
    caption.setMaxLines(Integer.MAX_VALUE);
    column.add(caption);
  }
}
