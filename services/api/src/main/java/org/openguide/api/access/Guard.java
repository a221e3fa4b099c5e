package org.openguide.api.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import tools.jackson.databind.json.JsonMapper;

/** Turns away other sites, and whoever has no token. A new route is closed unless listed here. */
@Component
final class Guard extends OncePerRequestFilter {
  private static final Set<String> OPEN_PATHS =
      Set.of("/", "/index.html", "/app.js", "/app.css", "/icon.svg", "/v3/api-docs");

  /** Any other name may be a site that has pointed its DNS at this machine. */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1\\])(:\\d{1,5})?");

  private static final String BEARER = "Bearer ";

  private final Tokens tokens;
  private final JsonMapper json;

  Guard(Tokens tokens, JsonMapper json) {
    this.tokens = tokens;
    this.json = json;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    response.setHeader(
        "Content-Security-Policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "no-referrer");
    String host = request.getHeader(HttpHeaders.HOST);
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (host == null || !OWN_HOST.matcher(host).matches()) {
      refuse(
          response, HttpStatus.FORBIDDEN, "This server answers only to localhost and 127.0.0.1.");
    } else if (origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)) {
      refuse(response, HttpStatus.FORBIDDEN, "Pages of other sites may not call this server.");
    } else if (OPEN_PATHS.contains(request.getRequestURI())) {
      chain.doFilter(request, response);
    } else if (hasToken(request)) {
      response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
      chain.doFilter(request, response);
    } else {
      response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
      refuse(
          response,
          HttpStatus.UNAUTHORIZED,
          "A valid bearer token is needed. \"openguide token\" makes one.");
    }
  }

  private boolean hasToken(HttpServletRequest request) {
    String header = request.getHeader(HttpHeaders.AUTHORIZATION);
    return header != null
        && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        && tokens.accepts(header.substring(BEARER.length()).strip());
  }

  private void refuse(HttpServletResponse response, HttpStatus status, String detail)
      throws IOException {
    response.setStatus(status.value());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    json.writeValue(response.getOutputStream(), ProblemDetail.forStatusAndDetail(status, detail));
  }
}
