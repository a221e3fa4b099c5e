package org.openguide.app.screens;

import java.util.List;
import org.openguide.app.R;
import org.openguide.app.speech.Message;
import org.openguide.app.speech.Signals;

/** The few things that a user must know, and each vibration to try. */
public final class ManualActivity extends Page {
  @Override
  void fill(Column column) {
    column.paragraph(R.string.manual_caution);
    column.heading(R.string.manual_talking);
    column.paragraph(R.string.manual_talking_text);
    column.heading(R.string.manual_stopping);
    column.paragraph(R.string.manual_stopping_text);
    column.heading(R.string.manual_walking);
    column.paragraph(R.string.hold_how);
    column.heading(R.string.manual_vibrations);
    Signals signals = app().phone().signals();
    // The server sends these two with each turn. They are here only to be learnt.
    column.button(
        R.string.manual_left,
        () -> signals.vibrate(List.of(150L, 150L, 150L, 150L, 150L, 150L, 150L)));
    column.button(
        R.string.manual_right,
        () -> signals.vibrate(List.of(150L, 60L, 150L, 450L, 150L, 60L, 150L)));
    column.button(R.string.manual_arrival, () -> signals.vibrate(Message.ARRIVAL));
    column.button(R.string.manual_danger, () -> signals.vibrate(Message.DANGER));
  }
}
