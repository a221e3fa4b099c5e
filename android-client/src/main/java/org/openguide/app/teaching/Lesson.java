package org.openguide.app.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import okhttp3.MediaType;
import okhttp3.MultipartBody;
import okhttp3.RequestBody;
import org.openguide.app.R;
import org.openguide.app.guiding.Guide;
import org.openguide.app.link.Api;
import org.openguide.app.link.Json;

/** Talks the user through the photos of one thing, and sends them. */
public final class Lesson {
  private static final List<Integer> STEPS =
      List.of(
          R.string.teach_step_above,
          R.string.teach_step_turned,
          R.string.teach_step_side,
          R.string.teach_step_other_side);
  private static final MediaType PICTURE = MediaType.get("application/octet-stream");

  /** The first lesson makes the server download a model. */
  private static final long PATIENCE_MILLIS = 300_000;

  private final Supplier<String> name;
  private final Api api;
  private final Guide guide;
  private final Runnable changed;
  private final List<byte[]> photos = new ArrayList<>();
  private boolean complete;
  private boolean sending;
  private boolean learnt;

  /** The name is read at each sending, so that one that was refused can be mended. */
  public Lesson(Supplier<String> name, Api api, Guide guide, Runnable changed) {
    this.name = name;
    this.api = api;
    this.guide = guide;
    this.changed = changed;
  }

  public boolean wantsPhoto() {
    return !complete;
  }

  /** Is true after a failure, which loses no photo. */
  public boolean canSendAgain() {
    return complete && !sending && !learnt;
  }

  public boolean isLearnt() {
    return learnt;
  }

  public void sayStep() {
    guide.announcer().say(STEPS.get(photos.size()));
  }

  public void add(byte[] photo) {
    photos.add(photo);
    if (photos.size() < STEPS.size()) {
      sayStep();
    } else {
      send();
    }
  }

  /** Sends photos that were taken some other way. */
  public void use(List<byte[]> chosen) {
    photos.addAll(chosen);
    send();
  }

  public void send() {
    var form =
        new MultipartBody.Builder().setType(MultipartBody.FORM).addFormDataPart("name", name.get());
    for (int i = 0; i < photos.size(); i++) {
      // The server's advice calls each photo by this name.
      form.addFormDataPart(
          "photos", "photo " + (i + 1), RequestBody.create(photos.get(i), PICTURE));
    }
    complete = true;
    sending = true;
    guide.announcer().say(R.string.teach_sending);
    api.inHome("POST", "taught")
        .body(form.build())
        .within(PATIENCE_MILLIS)
        .send(
            answer -> {
              learnt = true;
              guide.announcer().say(Json.text(answer, "spoken"));
              settle();
            },
            refusal -> {
              guide.explain(refusal);
              settle();
            });
    changed.run();
  }

  private void settle() {
    sending = false;
    changed.run();
  }
}
