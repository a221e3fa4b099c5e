package org.openguide.app.screens;

import android.content.Intent;
import android.text.InputType;
import android.view.inputmethod.InputMethodManager;
import android.widget.Button;
import android.widget.EditText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openguide.app.R;
import org.openguide.app.device.ChosenPhotos;
import org.openguide.app.device.Managers;
import org.openguide.app.device.Permission;
import org.openguide.app.device.PhotoCamera;
import org.openguide.app.teaching.Lesson;

/** A name, then one button for each photo. Without the camera, photos can be chosen instead. */
public final class TeachActivity extends Page {
  private static final int CHOOSING = 1;

  private @Nullable Lesson lesson;
  private PhotoCamera camera;
  private Button next;

  @Initializer
  @Override
  void fill(Column column) {
    camera =
        new PhotoCamera(
            app().phone().scheduler(),
            photo -> {
              app().phone().signals().tick();
              Objects.requireNonNull(lesson).add(photo);
            },
            () -> guide().announcer().say(R.string.teach_camera_failed));
    column.field(R.id.name, R.string.teach_name, InputType.TYPE_CLASS_TEXT, this::advance);
    next = column.mainButton(R.string.teach_begin, this::advance);
    captionIn(column);
    column.button(R.string.teach_choose, this::choose);
  }

  @Override
  void render() {
    int label = R.string.teach_begin;
    if (lesson != null && lesson.wantsPhoto()) {
      label = R.string.teach_photo;
    } else if (lesson != null && lesson.isLearnt()) {
      label = R.string.done;
    } else if (lesson != null) {
      label = lesson.canSendAgain() ? R.string.teach_again : R.string.teach_wait;
    }
    change(next, getString(label));
  }

  @Override
  protected void onPause() {
    camera.close();
    super.onPause();
  }

  private void advance() {
    Managers.get(this, InputMethodManager.class).hideSoftInputFromWindow(next.getWindowToken(), 0);
    if (lesson != null && lesson.isLearnt()) {
      finish();
    } else if (lesson != null && lesson.canSendAgain()) {
      lesson.send();
    } else if (!hasName() || (lesson != null && !lesson.wantsPhoto())) {
      return;
    } else if (!Permission.CAMERA.isGranted(this)) {
      PermissionActivity.explain(this, Permission.CAMERA);
    } else if (lesson == null) {
      begin().sayStep();
    } else {
      camera.take();
    }
    render();
  }

  private Lesson begin() {
    lesson = new Lesson(this::name, app().api(), guide(), this::render);
    return lesson;
  }

  private String name() {
    return this.<EditText>findViewById(R.id.name).getText().toString().trim();
  }

  private boolean hasName() {
    if (name().isEmpty()) {
      guide().announcer().say(R.string.teach_needs_name);
    }
    return !name().isEmpty();
  }

  private void choose() {
    if (hasName()) {
      startActivityForResult(ChosenPhotos.chooser(), CHOOSING);
    }
  }

  @Override
  protected void onActivityResult(int request, int result, @Nullable Intent choice) {
    if (request == CHOOSING && result == RESULT_OK && choice != null) {
      ChosenPhotos.read(
          getContentResolver(),
          choice,
          app().phone().scheduler(),
          photos -> begin().use(photos),
          () -> guide().announcer().say(R.string.teach_unreadable));
    }
  }
}
