package org.openguide.api.access;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses a large body before it is parsed, whether or not it declares its length. */
@ControllerAdvice
public final class BodyLimit extends RequestBodyAdviceAdapter {
  private static final int MOST_JSON_BYTES = 64 << 10;
  private static final int MOST_FILE_BYTES = 64 << 20;

  /** Returns the limit for a body of this type, before its route is known. */
  public static int mostBytes(@Nullable String contentType) {
    return contentType != null && contentType.contains("json") ? MOST_JSON_BYTES : MOST_FILE_BYTES;
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter)
      throws IOException {
    boolean isFile = type.equals(byte[].class);
    int most = isFile ? MOST_FILE_BYTES : MOST_JSON_BYTES;
    byte[] body =
        message.getHeaders().getContentLength() > most
            ? null
            : message.getBody().readNBytes(most + 1);
    if (body == null || body.length > most) {
      throw new ResponseStatusException(
          HttpStatus.CONTENT_TOO_LARGE, "The body is over 64 " + (isFile ? "MB." : "KB."));
    }
    return new HttpInputMessage() {
      @Override
      public InputStream getBody() {
        return new ByteArrayInputStream(body);
      }

      @Override
      public HttpHeaders getHeaders() {
        return message.getHeaders();
      }
    };
  }
}
