package org.openguide.app.device;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.util.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openguide.app.time.Scheduler;
import org.openguide.app.time.Timer;

/** The back camera, with no viewfinder: it lights, focuses and shoots by itself. */
public final class PhotoCamera {
  private static final int MOST_PIXELS = 2_200_000;

  /** Long enough for the exposure to settle, and the hand after its double tap. */
  private static final long SETTLE_MILLIS = 1_200;

  private static final long FOCUS_MILLIS = 3_000;
  private static final long PATIENCE_MILLIS = 10_000;

  private final Consumer<byte[]> taken;
  private final Runnable failed;
  private final Timer focus;
  private final Timer shutter;
  private final Timer overdue;
  private @Nullable Camera camera;
  private @Nullable SurfaceTexture preview;

  public PhotoCamera(Scheduler scheduler, Consumer<byte[]> taken, Runnable failed) {
    this.taken = taken;
    this.failed = failed;
    focus = new Timer(scheduler, () -> attempt(this::focus));
    shutter = new Timer(scheduler, () -> attempt(this::shoot));
    overdue = new Timer(scheduler, this::fail);
  }

  /** Does nothing while a photo is being taken. */
  public void take() {
    if (!overdue.isSet()) {
      overdue.start(PATIENCE_MILLIS);
      attempt(this::open);
    }
  }

  public void close() {
    focus.cancel();
    shutter.cancel();
    overdue.cancel();
    if (camera != null) {
      camera.release();
      camera = null;
    }
    if (preview != null) {
      preview.release();
      preview = null;
    }
  }

  private void open() {
    var info = new Camera.CameraInfo();
    for (int id = 0; id < Camera.getNumberOfCameras() && camera == null; id++) {
      Camera.getCameraInfo(id, info);
      if (info.facing == Camera.CameraInfo.CAMERA_FACING_BACK) {
        camera = Camera.open(id);
      }
    }
    Camera back = Objects.requireNonNull(camera, "No back camera");
    back.setParameters(suited(back.getParameters(), info.orientation));
    preview = new SurfaceTexture(0);
    try {
      back.setPreviewTexture(preview);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    back.startPreview();
    focus.start(SETTLE_MILLIS);
  }

  private static Camera.Parameters suited(Camera.Parameters settings, int sensorDegrees) {
    settings.setRotation(sensorDegrees);
    settings.getSupportedPictureSizes().stream()
        .filter(size -> size.width * size.height <= MOST_PIXELS)
        .max(Comparator.comparingInt(size -> size.width * size.height))
        .ifPresent(size -> settings.setPictureSize(size.width, size.height));
    // The user may not know that the room is dark.
    List<String> flashes = settings.getSupportedFlashModes();
    if (flashes != null && flashes.contains(Camera.Parameters.FLASH_MODE_AUTO)) {
      settings.setFlashMode(Camera.Parameters.FLASH_MODE_AUTO);
    }
    List<String> focuses = settings.getSupportedFocusModes();
    if (focuses != null && focuses.contains(Camera.Parameters.FOCUS_MODE_AUTO)) {
      settings.setFocusMode(Camera.Parameters.FOCUS_MODE_AUTO);
    }
    return settings;
  }

  private void focus() {
    shutter.start(FOCUS_MILLIS);
    Objects.requireNonNull(camera)
        .autoFocus(
            (sharp, source) -> {
              if (shutter.isSet()) {
                shutter.start(0);
              }
            });
  }

  private void shoot() {
    Objects.requireNonNull(camera)
        .takePicture(
            () -> {},
            null,
            (jpeg, source) -> {
              close();
              taken.accept(jpeg);
            });
  }

  /** The camera reports every fault, from "in use" to "switched off by policy", in this way. */
  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      Log.w("OpenGuide", "The camera failed", e);
      fail();
    }
  }

  private void fail() {
    close();
    failed.run();
  }
}
