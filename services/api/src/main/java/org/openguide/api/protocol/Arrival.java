package org.openguide.api.protocol;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Notes when a request began to come in, so that a stop overrules one whose body was still on its
 * way.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class Arrival implements Filter {
  private static final String NANOS = Arrival.class.getName();

  public static long nanosOf(HttpServletRequest request) {
    return (Long) request.getAttribute(NANOS);
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    request.setAttribute(NANOS, System.nanoTime());
    chain.doFilter(request, response);
  }
}
