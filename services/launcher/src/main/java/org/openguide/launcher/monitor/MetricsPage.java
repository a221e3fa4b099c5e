package org.openguide.launcher.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/** Answers {@code GET /metrics}. The figures span all homes, so no home's token opens them. */
final class MetricsPage extends OncePerRequestFilter {
  private final byte[] expected;
  private final Supplier<String> figures;

  MetricsPage(String token, Supplier<String> figures) {
    expected = ("Bearer " + token).getBytes(UTF_8);
    this.figures = figures;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    if (!request.getRequestURI().equals("/metrics") || !request.getMethod().equals("GET")) {
      chain.doFilter(request, response);
      return;
    }
    response.setContentType("text/plain; version=0.0.4; charset=utf-8");
    byte[] given = String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)).getBytes(UTF_8);
    if (MessageDigest.isEqual(given, expected)) {
      response.getWriter().write(figures.get());
    } else {
      response.setStatus(HttpServletResponse.SC_UNAUTHORIZED);
      response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
      response.getWriter().write("Send the token of openguide.metrics.token as a bearer token.\n");
    }
  }
}
