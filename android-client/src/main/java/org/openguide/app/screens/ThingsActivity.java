package org.openguide.app.screens;

import android.widget.Button;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.json.JSONObject;
import org.openguide.app.R;
import org.openguide.app.link.Json;

/** What the robot has been taught, and what it remembers. A press asks for the thing. */
public final class ThingsActivity extends Page {
  private static final int MOST_REMEMBERED = 200;

  private Column taught;
  private Column remembered;

  @Initializer
  @Override
  void fill(Column column) {
    column.mainButton(R.string.teach, () -> open(TeachActivity.class));
    column.heading(R.string.things_taught);
    taught = column.section();
    column.heading(R.string.things_remembered);
    remembered = column.section();
  }

  @Override
  protected void onStart() {
    super.onStart();
    load("taught", taught, this::addTaught);
    load("things", remembered, this::addRemembered);
  }

  private void load(String resource, Column section, Consumer<List<JSONObject>> add) {
    app()
        .api()
        .inHome("GET", resource)
        .send(
            answer -> {
              section.clear();
              add.accept(Json.objects(answer, resource));
            },
            refusal -> {
              section.clear();
              section.paragraph(refusal.inWords(app().phone().words()));
            });
  }

  private void addTaught(List<JSONObject> things) {
    if (things.isEmpty()) {
      taught.paragraph(R.string.things_none_taught);
    }
    for (JSONObject thing : things) {
      String name = Json.text(thing, "name");
      taught.button(getString(R.string.things_find, name), () -> find(name));
      Button forget = taught.button(getString(R.string.things_forget, name), () -> {});
      forget.setOnClickListener(
          first -> {
            forget.setText(getString(R.string.things_forget_sure, name));
            forget.setOnClickListener(second -> forget(name));
          });
    }
  }

  private void addRemembered(List<JSONObject> things) {
    if (things.isEmpty()) {
      remembered.paragraph(R.string.things_none_remembered);
    }
    Map<String, String> requests = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (JSONObject thing : things) {
      String name = Json.text(thing, "name");
      String label = Json.text(thing, "label");
      String what = name.isEmpty() ? label : name;
      String carrier = Json.text(thing, "carrier");
      String room = Json.text(thing, "room");
      String on = carrier.isEmpty() ? what : getString(R.string.things_on, what, carrier);
      requests.put(
          room.isEmpty() ? on : getString(R.string.things_in, on, room),
          room.isEmpty() ? what : getString(R.string.request_in, what, room));
    }
    requests.entrySet().stream()
        .limit(MOST_REMEMBERED)
        .forEach(
            thing ->
                remembered.button(
                    getString(R.string.things_find, thing.getKey()), () -> find(thing.getValue())));
  }

  private void find(String thing) {
    if (guide().say(getString(R.string.request_find, thing))) {
      openMain();
    }
  }

  private void forget(String name) {
    app()
        .api()
        .inHome("DELETE", "taught")
        .query("name", name)
        .send(
            done -> {
              guide().announcer().say(R.string.things_forgotten, name);
              load("taught", taught, this::addTaught);
            },
            guide()::explain);
  }
}
