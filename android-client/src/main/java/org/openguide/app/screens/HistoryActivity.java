package org.openguide.app.screens;

import android.text.format.DateUtils;
import java.util.List;
import org.openguide.app.R;
import org.openguide.app.speech.History;

/** What was said, newest first. It holds still while it is being read. */
public final class HistoryActivity extends Page {
  @Override
  void fill(Column column) {
    List<History.Line> lines = guide().announcer().history().newestFirst();
    if (lines.isEmpty()) {
      column.paragraph(R.string.nothing_said);
    }
    long now = app().phone().scheduler().nowMillis();
    for (History.Line line : lines) {
      String time =
          DateUtils.formatDateTime(
              this,
              System.currentTimeMillis() - (now - line.atMillis()),
              DateUtils.FORMAT_SHOW_TIME);
      column.paragraph(
          line.speaker() == null
              ? getString(R.string.history_guide, line.text(), time)
              : getString(R.string.history_person, line.speaker(), line.text(), time));
    }
  }
}
