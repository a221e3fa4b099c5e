package org.openguide.app.rig;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import java.nio.charset.StandardCharsets;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowCamera;

/** A camera whose every photo is the same few bytes. */
@Implements(Camera.class)
public class FakeCamera extends ShadowCamera {
  public static final String PHOTO = "a picture's bytes";

  @Implementation
  protected void setPreviewTexture(SurfaceTexture texture) {}

  @Implementation
  @Override
  protected void takePicture(
      Camera.ShutterCallback shutter, Camera.PictureCallback raw, Camera.PictureCallback jpeg) {
    jpeg.onPictureTaken(PHOTO.getBytes(StandardCharsets.UTF_8), null);
  }
}
