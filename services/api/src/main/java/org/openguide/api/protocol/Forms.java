package org.openguide.api.protocol;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openguide.contracts.teaching.Photo;
import org.springframework.http.HttpStatus;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.server.ResponseStatusException;

/** Reads multipart forms. */
public final class Forms {
  private Forms() {}

  /**
   * Returns every file of a form, whatever its field is called.
   *
   * @param otherField is named in the refusal of a body that is no form
   */
  public static List<Photo> photos(HttpServletRequest request, String otherField)
      throws IOException {
    if (!(request instanceof MultipartHttpServletRequest form)) {
      throw new ResponseStatusException(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "Send the " + otherField + " and the photos as multipart/form-data.");
    }
    List<Photo> photos = new ArrayList<>();
    for (MultipartFile file :
        form.getMultiFileMap().values().stream().flatMap(List::stream).toList()) {
      String name = Texts.oneLine(Objects.requireNonNullElse(file.getOriginalFilename(), ""));
      photos.add(
          new Photo(name.isEmpty() ? "photo " + (photos.size() + 1) : name, file.getBytes()));
    }
    return photos;
  }
}
