package org.openguide.app.screens;

import android.view.KeyEvent;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.Button;
import android.widget.CheckBox;
import android.widget.EditText;
import android.widget.LinearLayout;
import android.widget.RadioButton;
import android.widget.RadioGroup;
import android.widget.TextView;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.openguide.app.R;

/** Adds controls below one another, in the order in which a screen reader meets them. */
final class Column {
  private final ViewGroup parent;

  Column(ViewGroup parent) {
    this.parent = parent;
  }

  /** Returns a part that can be filled later, and again. */
  Column section() {
    return new Column(inflate(R.layout.section, LinearLayout.class));
  }

  void clear() {
    parent.removeAllViews();
  }

  void add(View view) {
    parent.addView(view);
  }

  TextView heading(int text) {
    return labelled(R.layout.heading, TextView.class, string(text));
  }

  TextView paragraph(int text) {
    return paragraph(string(text));
  }

  TextView paragraph(String text) {
    return labelled(R.layout.paragraph, TextView.class, text);
  }

  Button button(int text, Runnable action) {
    return button(string(text), action);
  }

  Button button(String text, Runnable action) {
    Button button = labelled(R.layout.button, Button.class, text);
    button.setOnClickListener(view -> action.run());
    return button;
  }

  Button mainButton(int text, Runnable action) {
    Button button = labelled(R.layout.main_button, Button.class, string(text));
    button.setOnClickListener(view -> action.run());
    return button;
  }

  /** Enter, on any keyboard, runs the action. */
  EditText field(int id, int label, int inputType, Runnable action) {
    paragraph(label).setLabelFor(id);
    EditText field = inflate(R.layout.field, EditText.class);
    field.setId(id);
    field.setRawInputType(inputType);
    field.setOnEditorActionListener(
        (view, editorAction, key) -> {
          if (key == null || key.getAction() == KeyEvent.ACTION_DOWN) {
            action.run();
          }
          return true;
        });
    return field;
  }

  void tickBox(int text, boolean ticked, Consumer<Boolean> changed) {
    CheckBox box = labelled(R.layout.tick_box, CheckBox.class, string(text));
    box.setChecked(ticked);
    box.setOnCheckedChangeListener((view, now) -> changed.accept(now));
  }

  /** Returns radio buttons, of which none is chosen yet. */
  RadioGroup choices(int heading, List<String> labels, IntConsumer chosen) {
    heading(heading);
    var group = new RadioGroup(parent.getContext());
    add(group);
    for (int i = 0; i < labels.size(); i++) {
      int index = i;
      new Column(group)
          .labelled(R.layout.choice, RadioButton.class, labels.get(i))
          .setOnClickListener(view -> chosen.accept(index));
    }
    return group;
  }

  private String string(int id) {
    return parent.getContext().getString(id);
  }

  private <T extends TextView> T labelled(int layout, Class<T> type, String text) {
    T view = inflate(layout, type);
    view.setText(text);
    return view;
  }

  private <T extends View> T inflate(int layout, Class<T> type) {
    T view = type.cast(LayoutInflater.from(parent.getContext()).inflate(layout, parent, false));
    add(view);
    return view;
  }
}
