package org.openguide.api.protocol;

import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.core.StandardHost;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.contracts.OutageException;
import org.openguide.contracts.memory.HomeMemory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.transaction.TransactionException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import tools.jackson.databind.exc.MismatchedInputException;

/** Gives every failure as an RFC 9457 problem, whose detail can be read out. */
@RestControllerAdvice
final class Problems extends ResponseEntityExceptionHandler {
  static final String UNEXPECTED = "Something went wrong in the server. Its log says what.";
  private static final String DISK_FULL = "53100";
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  @Bean
  static TomcatContextCustomizer problemsBeforeRoutes() {
    return context ->
        ((StandardHost) context.getParent()).setErrorReportValveClass(ProblemValve.class.getName());
  }

  @ExceptionHandler
  ProblemDetail badInput(BadInputException fault) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, fault.getMessage());
  }

  @ExceptionHandler({MultipartException.class, InvalidParameterException.class})
  ProblemDetail badForm() {
    return ProblemDetail.forStatusAndDetail(
        HttpStatus.BAD_REQUEST, "The form or the query is not well formed.");
  }

  @ExceptionHandler({DataAccessException.class, TransactionException.class})
  ProblemDetail databaseDown(RuntimeException fault) {
    LOG.warn("The database failed: {}", fault.getMessage());
    if (NestedExceptionUtils.getRootCause(fault) instanceof SQLException cause
        && DISK_FULL.equals(cause.getSQLState())) {
      return ProblemDetail.forStatusAndDetail(
          HttpStatus.SERVICE_UNAVAILABLE, "The database's disk is full. Stop still works.");
    }
    return ProblemDetail.forStatusAndDetail(
        HttpStatus.SERVICE_UNAVAILABLE, "The database is not answering. Stop still works.");
  }

  @ExceptionHandler({HomeMemory.UnavailableException.class, OutageException.class})
  ProblemDetail serviceDown(RuntimeException fault) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.SERVICE_UNAVAILABLE, fault.getMessage());
  }

  @ExceptionHandler
  ProblemDetail unexpected(RuntimeException fault) {
    LOG.error("A request failed", fault);
    return ProblemDetail.forStatusAndDetail(HttpStatus.INTERNAL_SERVER_ERROR, UNEXPECTED);
  }

  @Override
  protected @Nullable ResponseEntity<Object> handleHttpMessageNotReadable(
      HttpMessageNotReadableException fault,
      HttpHeaders headers,
      HttpStatusCode status,
      WebRequest request) {
    return handleExceptionInternal(
        fault,
        ProblemDetail.forStatusAndDetail(status, whatIsWrong(fault)),
        headers,
        status,
        request);
  }

  private static String whatIsWrong(HttpMessageNotReadableException fault) {
    if (fault.getCause() instanceof MismatchedInputException mismatch) {
      List<String> path =
          mismatch.getPath().stream()
              .flatMap(step -> Stream.ofNullable(step.getPropertyName()))
              .toList();
      Class<?> type = mismatch.getTargetType();
      if (!path.isEmpty()) {
        String field = String.join(".", path);
        return type != null && type.isEnum()
            ? Texts.mustBeOneOf(field, List.of(type.getEnumConstants()))
            : "\"" + field + "\" is missing, or has the wrong kind of value.";
      }
    }
    return "The body is missing, or is not a well-formed JSON object.";
  }
}
