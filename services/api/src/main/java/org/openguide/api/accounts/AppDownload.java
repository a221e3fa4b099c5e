package org.openguide.api.accounts;

import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openguide.api.access.Needs;
import org.openguide.api.access.Permission;
import org.openguide.api.protocol.Downloads;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Hands the Android app to a phone that is not paired yet. It holds nothing of the home. */
@Hidden
@RestController
final class AppDownload {
  private final Path apk;

  AppDownload(Environment environment) {
    apk = Path.of(environment.getProperty("openguide.apk", ""));
  }

  /** Looks each time, so that an app built while the server runs is offered at once. */
  boolean isOffered() {
    return Files.isRegularFile(apk);
  }

  @GetMapping("/openguide.apk")
  @Needs(Permission.NONE)
  ResponseEntity<byte[]> download() throws IOException {
    if (!isOffered()) {
      throw new ResponseStatusException(
          HttpStatus.NOT_FOUND, "The app has not been built. Run \"openguide app\" on the server.");
    }
    return Downloads.of(
        "openguide.apk", "application/vnd.android.package-archive", Files.readAllBytes(apk));
  }
}
